<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7606" revision="rfc7606"
               url="https://www.rfc-editor.org/rfc/rfc7606">
  <must id="rfc7606-3-lengths-reset" section="3" keyword="MUST" binds="router">
    reset the session when the UPDATE's own lengths do not add up
  </must>
  <must id="rfc7606-3-flags" section="3" keyword="MUST" binds="router">
    treat a route as withdrawn if an attribute's Optional or Transitive bit is wrong
  </must>
  <must id="rfc7606-3-mandatory" section="3" keyword="MUST" binds="router">
    treat a route as withdrawn if a mandatory attribute is missing
  </must>
  <must id="rfc7606-3-duplicate" section="3" keyword="SHALL" binds="router">
    keep the first of a repeated attribute
  </must>
  <must id="rfc7606-3-duplicate-mp-reach" section="3" keyword="MUST" binds="router">
    reset the session when MP_REACH_NLRI is repeated
  </must>
  <must id="rfc7606-4-overrun" section="4" keyword="MUST" binds="router">
    treat a route as withdrawn if its last attribute runs past the field
  </must>
  <must id="rfc7606-5.3-bad-nlri" section="5.3" keyword="SHALL" binds="router">
    reset the session, or disable the family, when a prefix cannot be parsed
  </must>
  <must id="rfc7606-7.1-origin" section="7.1" keyword="SHALL" binds="router">
    treat a route with a malformed ORIGIN as withdrawn
  </must>
  <must id="rfc7606-7.2-as-path" section="7.2" keyword="SHALL" binds="router">
    treat a route with a malformed AS_PATH as withdrawn
  </must>
  <should id="rfc7606-7.2-first-as" section="7.2" keyword="SHOULD" binds="router">
    keep the session when a path does not start with the neighbour's AS
  </should>
  <must id="rfc7606-7.5-local-pref" section="7.5" keyword="SHALL" binds="router">
    discard LOCAL_PREF from an external neighbour
  </must>
  <must id="rfc7606-7.7-aggregator" section="7.7" keyword="SHALL" binds="router">
    discard a malformed AGGREGATOR, and keep the route
  </must>
  <must id="rfc7606-7.8-communities" section="7.8" keyword="SHALL" binds="router">
    treat a route with malformed communities as withdrawn
  </must>
</specification>
