<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="8210bis -26" title="RTR version 2"
               revision="draft-ietf-sidrops-8210bis-26"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidrops-8210bis-26"
               needs="rtr-2">
  <must id="8210bis-5.1-new-session" section="5.1" keyword="none" binds="router" rtr="2">
    take a new Session ID, and only its data, in the answer to a Reset Query
  </must>
  <should id="8210bis-5.1-largest-pdu" section="5.1" keyword="none" binds="router" rtr="2"
          needs="rtr-2 aspa">
    take a PDU of up to 65,535 octets
  </should>
  <should id="8210bis-5.1-flags" section="5.1" keyword="none" binds="router" rtr="2">
    look only at the lowest bit of the Flags
  </should>
  <should id="8210bis-5.11-flush" section="5.11" keyword="SHOULD" binds="router" rtr="2">
    flush the cache's data after an Error Report that is itself wrong
  </should>
  <must id="8210bis-5.12-replace" section="5.12" keyword="none" binds="router" rtr="2"
        needs="rtr-2 aspa">
    let an ASPA replace the customer's earlier one
  </must>
  <must id="8210bis-5.12-withdraw" section="5.12" keyword="MUST" binds="router" rtr="2"
        needs="rtr-2 aspa">
    remove the whole ASPA when it is withdrawn
  </must>
  <should id="8210bis-5.12-no-providers" section="5.12" keyword="none" binds="router" rtr="2"
          needs="rtr-2 aspa">
    answer an announcement with no providers with Error Report 9
  </should>
  <should id="8210bis-5.12-as-zero-alone" section="5.12" keyword="none" binds="router" rtr="2"
          needs="rtr-2 aspa">
    answer AS 0 among other providers with Error Report 9
  </should>
  <should id="8210bis-5.12-layout" section="5.12" keyword="none" binds="router" rtr="2"
          needs="rtr-2 aspa">
    make no use of an ASPA with part of an AS, or of a withdrawal that lists providers
  </should>
  <must id="8210bis-7-highest-version" section="7" keyword="MUST" binds="router" rtr="2">
    ask first for the highest version that it has
  </must>
  <should id="8210bis-7-retry" section="7" keyword="SHOULD" binds="router" rtr="2">
    when its version is refused, ask again in the one that the cache names
  </should>
  <must id="8210bis-8.3-cache-reset" section="8.3" keyword="MUST" binds="router" rtr="2"
        needs="rtr-2 aspa">
    answer a Cache Reset by loading everything again, the ASPAs included
  </must>
  <should id="8210bis-8.5-keep-data" section="8.5" keyword="none" binds="router" rtr="2">
    go on using the cache's data after Cache Restart, which is not fatal
  </should>
  <should id="8210bis-8.5-restart" section="8.5" keyword="SHOULD" binds="router" rtr="2">
    come back each Retry Interval after Cache Restart
  </should>
  <should id="8210bis-11.3-at-end-of-data" section="11.3" keyword="RECOMMENDED" binds="router"
          rtr="2">
    apply records only at End of Data
  </should>
  <should id="8210bis-11.3-revert" section="11.3" keyword="SHOULD" binds="router" rtr="2">
    keep nothing of a response that broke off
  </should>
  <must id="8210bis-12-flush" section="12" keyword="MUST" binds="router" rtr="2">
    flush what it learnt from the cache after a fatal error
  </must>
  <must id="8210bis-12-known-codes" section="12" keyword="MUST" binds="router" rtr="2">
    send only error codes that the session's version has
  </must>
</specification>
