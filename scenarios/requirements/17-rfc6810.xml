<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 6810" title="RTR version 0" revision="rfc6810"
               url="https://www.rfc-editor.org/rfc/rfc6810" needs="rtr">
  <should id="rfc6810-5.1-unknown-withdrawal" section="5.1" keyword="none" binds="router" rtr="0">
    notice the withdrawal of a record that it does not hold, and reset the session
  </should>
  <must id="rfc6810-5.1-session-id" section="5.1" keyword="MUST" binds="router" rtr="0">
    drop the session when the Session ID changes, and flush the cache's data
  </must>
  <must id="rfc6810-5.1-exact-record" section="5.1" keyword="none" binds="router" rtr="0">
    add or delete just the one record that a PDU names
  </must>
  <should id="rfc6810-5.1-length" section="5.1" keyword="none" binds="router" rtr="0">
    make no use of a PDU whose length does not fit its layout
  </should>
  <should id="rfc6810-5.1-prefix-lengths" section="5.1" keyword="none" binds="router" rtr="0">
    make no use of a ROA whose lengths are impossible
  </should>
  <must id="rfc6810-5.5-whole-response" section="5.5" keyword="none" binds="router" rtr="0">
    take in every record of a response, however long it is and however it is cut up
  </must>
  <should id="rfc6810-5.6-duplicate" section="5.6" keyword="SHOULD" binds="router" rtr="0">
    answer a duplicate announcement with Error Report 7
  </should>
  <must id="rfc6810-5.10-no-error-for-error" section="5.10" keyword="MUST NOT" binds="router"
        rtr="0">
    never answer an Error Report with another
  </must>
  <must id="rfc6810-5.10-form" section="5.10" keyword="MUST" binds="router" rtr="0">
    send Error Reports whose lengths add up, and whose text is UTF-8
  </must>
  <should id="rfc6810-5.10-bad-report" section="5.10" keyword="SHOULD" binds="router" rtr="0">
    drop the session on an Error Report that is itself wrong
  </should>
  <should id="rfc6810-6-sequence" section="6" keyword="none" binds="router" rtr="0">
    let no PDU that comes out of turn change its data, unless it drops the session
  </should>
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
