<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 7606" title="Error handling" revision="rfc7606"
               url="https://www.rfc-editor.org/rfc/rfc7606">
  <must id="rfc7606-2-every-route" section="2" keyword="MUST" binds="router">
    on treat-as-withdraw, remove every route that the UPDATE names
  </must>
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
  <must id="rfc7606-3-strongest" section="3" keyword="MUST" binds="router">
    of several errors in one UPDATE, act on the gravest
  </must>
  <must id="rfc7606-4-overrun" section="4" keyword="MUST" binds="router">
    treat a route as withdrawn if its last attribute runs past the field
  </must>
  <must id="rfc7606-4-underrun" section="4" keyword="MUST" binds="router">
    treat a route as withdrawn if its attributes end in too few octets for another
  </must>
  <must id="rfc7606-5.1-any-combination" section="5.1" keyword="MUST" binds="router">
    accept the fields and attributes that carry prefixes in any order, and together
  </must>
  <must id="rfc7606-5.2-missing-nlri" section="5.2" keyword="MUST" binds="router">
    reset the session when an UPDATE with a malformed attribute announces no prefix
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
  <must id="rfc7606-7.3-next-hop" section="7.3" keyword="SHALL" binds="router">
    treat a route with a NEXT_HOP of the wrong length as withdrawn
  </must>
  <must id="rfc7606-7.4-med" section="7.4" keyword="SHALL" binds="router">
    treat a route with a MULTI_EXIT_DISC of the wrong length as withdrawn
  </must>
  <must id="rfc7606-7.5-local-pref" section="7.5" keyword="SHALL" binds="router">
    discard LOCAL_PREF from an external neighbour
  </must>
  <must id="rfc7606-7.5-internal-local-pref" section="7.5" keyword="SHALL" binds="router">
    treat an internal route with a LOCAL_PREF of the wrong length as withdrawn
  </must>
  <must id="rfc7606-7.6-atomic-aggregate" section="7.6" keyword="SHALL" binds="router">
    discard an ATOMIC_AGGREGATE that is not empty, and keep the route
  </must>
  <must id="rfc7606-7.7-aggregator" section="7.7" keyword="SHALL" binds="router">
    discard a malformed AGGREGATOR, and keep the route
  </must>
  <must id="rfc7606-7.8-communities" section="7.8" keyword="SHALL" binds="router">
    treat a route with malformed communities as withdrawn
  </must>
  <must id="rfc7606-7.9-originator-id" section="7.9" keyword="SHALL" binds="router"
        needs="route-reflector">
    discard ORIGINATOR_ID from outside; from inside, treat a malformed one as a withdrawal
  </must>
  <must id="rfc7606-7.10-cluster-list" section="7.10" keyword="SHALL" binds="router"
        needs="route-reflector">
    discard CLUSTER_LIST from outside; from inside, treat a malformed one as a withdrawal
  </must>
  <must id="rfc7606-7.11-next-hop-length" section="7.11" keyword="MUST" binds="router">
    reset the session, or disable the family, when MP_REACH_NLRI's next hop has a wrong length
  </must>
</specification>
