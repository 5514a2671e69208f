<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8206" title="AS migration" headline="true" revision="rfc8206"
               url="https://www.rfc-editor.org/rfc/rfc8206" needs="bgpsec bgpsec-migration">
  <must id="rfc8206-3.1-roas-for-both" section="3.1" keyword="MUST" binds="operator" needs="origin"
        untestable="It binds the holder of the addresses. A router's part is RFC 6811.">
    create a ROA for the new AS beside each one for the old
  </must>
  <must id="rfc8206-4-both-directions" section="4" keyword="MUST" binds="author"
        untestable="It is a goal for the design, which section 5 meets.">
    migrate inbound and outbound routes without weakening BGPsec
  </must>
  <must id="rfc8206-4-no-change-at-customer" section="4" keyword="MUST NOT" binds="author"
        untestable="It is a goal for the design, which section 5 meets.">
    need no change at the neighbour that still peers with the old AS
  </must>
  <should id="rfc8206-4-local-change-only" section="4" keyword="SHOULD NOT" binds="author"
          untestable="It is a goal for the design, which section 5 meets.">
    need changes only at the routers that migrate
  </should>
  <must id="rfc8206-4-same-length" section="4" keyword="MUST NOT" binds="author"
        untestable="It is a goal for the design, which section 5 meets.">
    make no path longer by migrating
  </must>
  <must id="rfc8206-4-no-pcount-zero-outside" section="4" keyword="MUST" binds="author"
        untestable="It is a goal for the design, which section 5 meets.">
    never rely on a neighbour outside to accept pCount 0
  </must>
  <should id="rfc8206-5-both-ases" section="5" keyword="none" binds="router">
    act as both ASes with an eBGP hop between them, so that a path through either is a loop
  </should>
  <must id="rfc8206-5.1-sign-twice" section="5.1" keyword="MUST" binds="signer">
    sign from the new AS to the old with pCount 0, then from the old to the neighbour
  </must>
  <must id="rfc8206-5.2-sign-inbound" section="5.2" keyword="MUST" binds="signer">
    sign a legacy neighbour's route from the old AS to the new with pCount 0
  </must>
  <must id="rfc8206-5.3-accept-in-ibgp" section="5.3" keyword="MUST" binds="router" needs="bgpsec">
    accept from iBGP a path whose newest segment has pCount 0
  </must>
  <must id="rfc8206-5.3-reflect-unchanged" section="5.3" keyword="MUST" binds="router"
        needs="bgpsec">
    as a route reflector, pass such a path on unchanged
  </must>
  <must id="rfc8206-5.3-both-keys" section="5.3" keyword="MUST" binds="operator"
        untestable="It binds whoever provisions the keys.">
    hold keys for both ASes, with the old one valid until the migration ends
  </must>
  <must id="rfc8206-5.3-valid-downstream" section="5.3" keyword="none" binds="router"
        needs="bgpsec">
    as any router further on, find a path with both signatures Valid
  </must>
  <must id="rfc8206-5.3-sign-ibgp-migration" section="5.3" keyword="MUST" binds="signer">
    sign routes from iBGP neighbours in the old AS to the new with pCount 0
  </must>
</specification>
