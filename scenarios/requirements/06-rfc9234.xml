<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 9234" title="Roles and OTC" revision="rfc9234"
               url="https://www.rfc-editor.org/rfc/rfc9234" needs="roles">
  <must id="rfc9234-3.1-valley-free" section="3.1" keyword="MUST NOT" binds="router" needs="">
    pass only its own and its customers' routes to providers, peers and route servers
  </must>
  <should id="rfc9234-4-configure-role" section="4" keyword="SHOULD" binds="operator"
          untestable="It is advice to the operator.">
    have a role on each eBGP session that is not complex
  </should>
  <must id="rfc9234-4.1-advertise-role" section="4.1" keyword="MUST" binds="router">
    advertise the configured role in the OPEN
  </must>
  <must id="rfc9234-4.1-one-role" section="4.1" keyword="MUST NOT" binds="router">
    advertise no more than one role
  </must>
  <must id="rfc9234-4.2-matching-roles" section="4.2" keyword="none" binds="router">
    accept a neighbour whose role corresponds to its own
  </must>
  <must id="rfc9234-4.2-mismatch" section="4.2" keyword="MUST" binds="router">
    refuse any other role with Role Mismatch
  </must>
  <should id="rfc9234-4.2-no-role" section="4.2" keyword="SHOULD" binds="router">
    accept a neighbour that advertises no role, and go by its own
  </should>
  <must id="rfc9234-4.2-strict" section="4.2" keyword="none" binds="router"
        needs="roles strict-roles">
    in strict mode, refuse a neighbour with no role
  </must>
  <must id="rfc9234-4.2-repeated-role" section="4.2" keyword="none" binds="router">
    take identical role capabilities for one
  </must>
  <must id="rfc9234-4.2-differing-roles" section="4.2" keyword="MUST" binds="router">
    refuse differing role capabilities with Role Mismatch
  </must>
  <must id="rfc9234-5-ingress-1" section="5" keyword="MUST" binds="router">
    make a route with OTC from a customer or a client ineligible
  </must>
  <must id="rfc9234-5-ingress-2" section="5" keyword="MUST" binds="router">
    make a route from a peer ineligible if its OTC is not that peer's AS
  </must>
  <must id="rfc9234-5-ingress-3" section="5" keyword="MUST" binds="sender">
    add the neighbour's AS as OTC to a route from a provider, a peer or a route server
  </must>
  <must id="rfc9234-5-egress-1" section="5" keyword="MUST" binds="sender">
    add its own AS as OTC toward a customer, a peer or a client
  </must>
  <must id="rfc9234-5-egress-2" section="5" keyword="MUST NOT" binds="router">
    send no route with OTC to a provider, a peer or a route server
  </must>
  <must id="rfc9234-5-malformed" section="5" keyword="SHALL" binds="router">
    handle an OTC that is not 4 octets long by treat-as-withdraw
  </must>
  <should id="rfc9234-5-not-in-confederation" section="5" keyword="NOT RECOMMENDED"
          binds="operator" untestable="It is advice to the operator.">
    use no roles between the members of a confederation
  </should>
  <must id="rfc9234-5-confederation-identifier" section="5" keyword="MUST" binds="sender"
        needs="roles confederation">
    on leaving a confederation, use its identifier as OTC
  </must>
  <must id="rfc9234-5-private-as" section="5" keyword="MUST NOT" binds="sender"
        untestable="It binds only a set-up with private-AS removal, whose details the RFC leaves open.">
    let no private AS behind it appear in an OTC
  </must>
  <must id="rfc9234-5-preserve" section="5" keyword="MUST" binds="sender">
    never change an OTC that is there
  </must>
  <must id="rfc9234-5-other-families" section="5" keyword="MUST NOT" binds="router"
        needs="roles multicast">
    by default, apply OTC to no other family
  </must>
  <must id="rfc9234-5-not-configurable" section="5" keyword="MUST NOT" binds="router"
        untestable="It concerns the configuration language.">
    give the operator no way to alter the OTC procedures
  </must>
  <must id="rfc9234-6-complex" section="6" keyword="MUST NOT" binds="operator"
        untestable="It binds the operator.">
    have no role on a complex relation
  </must>
  <should id="rfc9234-6-presented-as" section="6" keyword="none" binds="sender">
    under a local AS, use that AS as OTC
  </should>
</specification>
