<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8654" title="Extended messages" revision="rfc8654"
               url="https://www.rfc-editor.org/rfc/rfc8654" needs="extended-messages">
  <must id="rfc8654-4-receive" section="4" keyword="MUST" binds="router">
    accept messages of up to 65,535 octets after offering to
  </must>
  <must id="rfc8654-4-send" section="4" keyword="none" binds="router">
    send over 4,096 octets only to a neighbour that offered to take them
  </must>
  <must id="rfc8654-4-withdraw-too-large" section="4" keyword="none" binds="router">
    withdraw a route from a neighbour for which its replacement is too large
  </must>
  <must id="rfc8654-5-not-offered" section="5" keyword="MUST NOT" binds="router">
    if it has extended messages but did not offer them, refuse over 4,096 octets
  </must>
</specification>
