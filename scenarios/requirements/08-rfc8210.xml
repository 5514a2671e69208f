<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8210" revision="rfc8210"
               url="https://www.rfc-editor.org/rfc/rfc8210" needs="rtr-1">
  <should id="rfc8210-5.1-unknown-withdrawal" section="5.1" keyword="none" binds="router" rtr="1 2"
          needs="rtr">
    notice the withdrawal of a record that it does not hold, and reset the session
  </should>
  <must id="rfc8210-5.1-session-id" section="5.1" keyword="MUST" binds="router" rtr="1 2">
    answer a changed Session ID with Error Report 0, and drop the session
  </must>
  <must id="rfc8210-5.1-flush" section="5.1" keyword="MUST" binds="router" rtr="1 2">
    then flush what it learnt from that cache
  </must>
  <should id="rfc8210-5.6-duplicate" section="5.6" keyword="SHOULD" binds="router" rtr="1 2"
          needs="rtr">
    answer a duplicate announcement with Error Report 7
  </should>
  <must id="rfc8210-5.10-router-key" section="5.10" keyword="none" binds="router" rtr="1 2">
    take a Router Key PDU in its stride, with or without BGPsec
  </must>
  <must id="rfc8210-5.11-no-error-for-error" section="5.11" keyword="MUST NOT" binds="router"
        rtr="1 2" needs="rtr">
    never answer an Error Report with another
  </must>
  <must id="rfc8210-6-expire" section="6" keyword="MUST NOT" binds="router" rtr="1 2"
        untestable="The shortest interval is ten minutes, too long for a suite that runs on each commit.">
    keep no data past the Expire Interval
  </must>
  <may id="rfc8210-7-retry" section="7" keyword="MAY" binds="router" rtr="1 2" needs="rtr">
    try again in version 0 when a cache has ended the connection over the version
  </may>
  <must id="rfc8210-7-downgrade" section="7" keyword="MUST" binds="router" rtr="1 2">
    when the cache answers in version 0, fall back to it or end the connection
  </must>
  <must id="rfc8210-7-version-change" section="7" keyword="MUST" binds="router" rtr="1 2">
    drop the session when a PDU has another version than was agreed
  </must>
  <must id="rfc8210-8.1-first-query" section="8.1" keyword="MUST" binds="router" rtr="1 2">
    start with a Reset Query or a Serial Query
  </must>
  <must id="rfc8210-8.3-cache-reset" section="8.3" keyword="MUST" binds="router" rtr="1 2"
        needs="rtr">
    answer a Cache Reset by loading everything again
  </must>
  <must id="rfc8210-12-fatal" section="12" keyword="MUST" binds="router" rtr="1 2" needs="rtr">
    drop the session after a fatal error
  </must>
  <may id="rfc8210-12-error-codes" section="12" keyword="none" binds="router" rtr="1 2" needs="rtr">
    report a corrupt or unknown PDU, or an unknown withdrawal, with its code
  </may>
</specification>
