<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="ASPA verification -27" headline="true"
               revision="draft-ietf-sidrops-aspa-verification-27"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidrops-aspa-verification-27"
               needs="aspa">
  <must id="aspa-4-register" section="4" keyword="MUST" binds="operator"
        untestable="It binds the AS's operator, not a router.">
    list every provider and non-transparent route server in one's ASPA
  </must>
  <must id="aspa-4-as-zero" section="4" keyword="MUST" binds="operator"
        untestable="It binds the AS's operator, not a router.">
    register an AS 0 ASPA if the AS has no provider
  </must>
  <must id="aspa-5-as4-path" section="5" keyword="none" binds="router">
    verify the path that is rebuilt from AS_PATH and AS4_PATH
  </must>
  <should id="aspa-5-check-first-as" section="5" keyword="SHOULD" binds="router">
    check that the newest AS is the neighbour's, unless that is a transparent route server
  </should>
  <must id="aspa-5-first-as-withdraw" section="5" keyword="SHALL" binds="router">
    handle a path that fails that check by treat-as-withdraw (after -27, this is left to RFC 7606)
  </must>
  <must id="aspa-5-as-set" section="5" keyword="MUST" binds="router">
    call a path with an AS_SET Invalid, or treat it as withdrawn
  </must>
  <must id="aspa-5.1-compress" section="5.1" keyword="none" binds="router">
    count repeats of an AS as one
  </must>
  <must id="aspa-5.2-authorized" section="5.2" keyword="none" binds="router">
    judge each hop by all the providers in the customer's present ASPA
  </must>
  <must id="aspa-5.4-upstream" section="5.4" keyword="none" binds="router">
    verify routes from customers, peers, route servers and their clients as upstream
  </must>
  <must id="aspa-5.4-route-server-stays" section="5.4" keyword="none" binds="router">
    leave a non-transparent route server's AS in the path
  </must>
  <must id="aspa-5.4-client-exempt" section="5.4" keyword="none" binds="router">
    as a route server's client, not ask that the newest AS be the server's
  </must>
  <must id="aspa-5.4-empty-path" section="5.4" keyword="none" binds="router">
    call an empty path from eBGP Invalid
  </must>
  <must id="aspa-5.5-downstream" section="5.5" keyword="none" binds="router">
    verify routes from providers as downstream
  </must>
  <should id="aspa-5.6-invalid-ineligible" section="5.6" keyword="SHOULD" binds="router">
    make an Invalid route ineligible
  </should>
  <must id="aspa-5.6-keep-invalid" section="5.6" keyword="MUST" binds="router">
    keep an Invalid route in the Adj-RIB-In, and judge it again later
  </must>
  <should id="aspa-5.6-unknown-like-valid" section="5.6" keyword="SHOULD" binds="router">
    prefer an Unknown route no less than a Valid one
  </should>
  <must id="aspa-6.2-both-families" section="6.2" keyword="MUST" binds="router">
    verify IPv4 and IPv6 unicast routes
  </must>
  <must id="aspa-6.2-other-families" section="6.2" keyword="MUST NOT" binds="router"
        needs="aspa multicast">
    by default, verify no other family
  </must>
  <should id="aspa-6.2-edge-only" section="6.2" keyword="NOT RECOMMENDED" binds="router">
    verify nothing on iBGP or inside a confederation
  </should>
  <should id="aspa-6.3-direction-from-role" section="6.3" keyword="SHOULD" binds="router">
    choose the algorithm by the configured role
  </should>
  <should id="aspa-6.4-complex-relation" section="6.4" keyword="SHOULD" binds="operator"
          untestable="It tells the operator which algorithm to configure.">
    on a complex relation, choose the algorithm for each session
  </should>
  <must id="aspa-6.5-migration" section="6.5" keyword="MUST" binds="operator"
        untestable="It binds the migrating AS's operator, not a router.">
    tell customers to list both ASes during a migration
  </must>
  <should id="aspa-6.6-log-cause" section="6.6" keyword="SHOULD" binds="router"
          untestable="A log is not on the wire.">
    log the hops that make a route Invalid
  </should>
  <should id="aspa-8.4-with-otc" section="8.4" keyword="RECOMMENDED" binds="router">
    use the OTC attribute as well
  </should>
</specification>
