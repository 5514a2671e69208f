<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 6810" revision="rfc6810"
               url="https://www.rfc-editor.org/rfc/rfc6810" needs="rtr">
  <should id="rfc6810-5.1-unknown-withdrawal" section="5.1" keyword="none" binds="router" rtr="0">
    notice the withdrawal of a record that it does not hold, and reset the session
  </should>
  <should id="rfc6810-5.6-duplicate" section="5.6" keyword="SHOULD" binds="router" rtr="0">
    answer a duplicate announcement with Error Report 7
  </should>
  <must id="rfc6810-5.10-no-error-for-error" section="5.10" keyword="MUST NOT" binds="router"
        rtr="0">
    never answer an Error Report with another
  </must>
  <must id="rfc6810-6.3-cache-reset" section="6.3" keyword="MUST" binds="router" rtr="0">
    answer a Cache Reset by loading everything again
  </must>
  <should id="rfc6810-10-fatal" section="10" keyword="SHOULD" binds="router" rtr="0">
    drop the session after a fatal error
  </should>
  <may id="rfc6810-10-error-codes" section="10" keyword="none" binds="router" rtr="0">
    report a corrupt or unknown PDU, or an unknown withdrawal, with its code
  </may>
</specification>
