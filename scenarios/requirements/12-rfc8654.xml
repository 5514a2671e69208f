<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8654" url="https://www.rfc-editor.org/rfc/rfc8654">
  <must id="rfc8654-4-receive" section="4" needs="extended-messages">
    accept messages of up to 65,535 octets after offering to
  </must>
  <must id="rfc8654-4-send" section="4">
    send over 4,096 octets only to a neighbour that offered to take them
  </must>
  <must id="rfc8654-5-not-offered" section="5">
    refuse over 4,096 octets if it did not offer to take them
  </must>
</specification>
