<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 4271" url="https://www.rfc-editor.org/rfc/rfc4271">
  <must id="rfc4271-4-well-formed" section="4">
    send only well-formed messages, each in its turn
  </must>
  <must id="rfc4271-5-pass-unknown" section="5">
    set the Partial bit when it passes an unknown transitive attribute on
  </must>
  <must id="rfc4271-5.1.2-own-as-first" section="5.1.2">
    put its own AS first in an AS_PATH sent over eBGP
  </must>
  <must id="rfc4271-5.1.5-local-pref" section="5.1.5">
    send LOCAL_PREF on iBGP, and not on eBGP
  </must>
  <must id="rfc4271-8.2.2-session-loss" section="8.2.2">
    remove a neighbour's routes when its session ends
  </must>
</specification>
