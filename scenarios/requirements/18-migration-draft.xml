<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="AS migration draft" revision="draft-ietf-sidr-as-migration-2016-12"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidr-as-migration"
               needs="bgpsec-08 bgpsec-migration">
  <must id="migration-draft-5.1-sign-twice" section="5.1" keyword="MUST" binds="signer">
    sign from the new AS to the old with pCount 0, then from the old to the neighbour
  </must>
  <must id="migration-draft-5.2-sign-inbound" section="5.2" keyword="MUST" binds="signer">
    sign a legacy neighbour's route from the old AS to the new with pCount 0
  </must>
  <must id="migration-draft-5.3-accept-in-ibgp" section="5.3" keyword="MUST" binds="router"
        needs="bgpsec-08">
    accept from iBGP a path whose newest segment has pCount 0
  </must>
  <must id="migration-draft-5.3-valid-downstream" section="5.3" keyword="none" binds="router"
        needs="bgpsec-08">
    as any router further on, find a path with both signatures Valid
  </must>
</specification>
