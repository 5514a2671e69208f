<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="8210bis -26" revision="draft-ietf-sidrops-8210bis-26"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidrops-8210bis-26"
               needs="rtr-2">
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
  <must id="8210bis-7-highest-version" section="7" keyword="MUST" binds="router" rtr="2">
    ask first for the highest version that it has
  </must>
  <should id="8210bis-11.3-at-end-of-data" section="11.3" keyword="RECOMMENDED" binds="router"
          rtr="2" untestable="The state in between is brief, and no barrier can show its absence.">
    apply records only at End of Data
  </should>
  <must id="8210bis-12-flush" section="12" keyword="MUST" binds="router" rtr="2">
    flush what it learnt from the cache after a fatal error
  </must>
</specification>
