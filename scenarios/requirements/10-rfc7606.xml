<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7606" url="https://www.rfc-editor.org/rfc/rfc7606">
  <must id="rfc7606-3-lengths-reset" section="3">
    reset the session when the UPDATE's own lengths do not add up
  </must>
  <must id="rfc7606-3-flags" section="3">
    treat a route as withdrawn if an attribute's Optional or Transitive bit is wrong
  </must>
  <must id="rfc7606-3-mandatory" section="3">
    treat a route as withdrawn if a mandatory attribute is missing
  </must>
  <must id="rfc7606-3-duplicate" section="3">
    keep the first of a repeated attribute
  </must>
  <must id="rfc7606-3-duplicate-mp-reach" section="3">
    reset the session when MP_REACH_NLRI is repeated
  </must>
  <must id="rfc7606-4-overrun" section="4">
    treat a route as withdrawn if its last attribute runs past the field
  </must>
  <must id="rfc7606-5.3-bad-nlri" section="5.3">
    reset the session, or disable the family, when a prefix cannot be parsed
  </must>
  <must id="rfc7606-7.1-origin" section="7.1">
    treat a route with a malformed ORIGIN as withdrawn
  </must>
  <must id="rfc7606-7.2-as-path" section="7.2">
    treat a route with a malformed AS_PATH as withdrawn
  </must>
  <must id="rfc7606-7.5-local-pref" section="7.5">
    discard LOCAL_PREF from an external neighbour
  </must>
  <must id="rfc7606-7.7-aggregator" section="7.7">
    discard a malformed AGGREGATOR, and keep the route
  </must>
  <must id="rfc7606-7.8-communities" section="7.8">
    treat a route with malformed communities as withdrawn
  </must>
</specification>
