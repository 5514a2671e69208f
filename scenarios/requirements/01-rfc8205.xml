<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8205" title="BGPsec" headline="true" revision="rfc8205"
               url="https://www.rfc-editor.org/rfc/rfc8205" needs="bgpsec">
  <must id="rfc8205-2.1-capability-length" section="2.1" keyword="MUST" binds="router">
    give the BGPsec capability a length of 3
  </must>
  <must id="rfc8205-2.1-unassigned-bits" section="2.1" keyword="none" binds="router">
    ignore the capability's unassigned bits
  </must>
  <must id="rfc8205-2.2-offer" section="2.2" keyword="none" binds="router">
    offer one capability for each direction and family that is wanted
  </must>
  <must id="rfc8205-2.2-needs-multiprotocol" section="2.2" keyword="MUST NOT" binds="router">
    offer BGPsec only for a family that has a multiprotocol capability
  </must>
  <must id="rfc8205-2.2-needs-four-octet" section="2.2" keyword="MUST" binds="router">
    offer BGPsec only together with four-octet ASes
  </must>
  <must id="rfc8205-2.2-only-if-negotiated" section="2.2" keyword="MUST NOT" binds="signer">
    send BGPsec_PATH only where version, direction and family were agreed
  </must>
  <must id="rfc8205-2.2-two-octet-neighbour" section="2.2" keyword="MUST NOT" binds="signer">
    send no BGPsec_PATH to a neighbour without four-octet ASes
  </must>
  <must id="rfc8205-2.2-accept-unsigned" section="2.2" keyword="none" binds="router">
    take an UPDATE with an AS_PATH for an unsigned route, on a BGPsec session too
  </must>
  <should id="rfc8205-2.2-refuse-unnegotiated" section="2.2" keyword="none" binds="router">
    use no route whose BGPsec_PATH came in a direction or family that was not agreed
  </should>
  <must id="rfc8205-3-no-as-path" section="3" keyword="MUST NOT" binds="signer">
    never put AS_PATH and BGPsec_PATH in one UPDATE
  </must>
  <must id="rfc8205-3.1-flags-sent-zero" section="3.1" keyword="MUST" binds="signer">
    send the unassigned flags of a segment as zero
  </must>
  <must id="rfc8205-3.1-flags-ignored" section="3.1" keyword="MUST" binds="router">
    ignore unassigned flags in a received segment, but hash all eight bits
  </must>
  <must id="rfc8205-4-no-confed-flag" section="4" keyword="MUST NOT" binds="signer">
    never set the Confed_Segment flag, unless it is in a confederation
  </must>
  <must id="rfc8205-4.1-update-for-each-as" section="4.1" keyword="MUST" binds="signer">
    sign a separate UPDATE for each neighbouring AS
  </must>
  <must id="rfc8205-4.1-one-prefix" section="4.1" keyword="MUST" binds="signer">
    put one prefix in a BGPsec UPDATE
  </must>
  <must id="rfc8205-4.1-mp-reach" section="4.1" keyword="MUST" binds="signer">
    carry the prefix of a BGPsec UPDATE in MP_REACH_NLRI
  </must>
  <should id="rfc8205-4.1-refuse-nlri-field" section="4.1" keyword="none" binds="router">
    call no route Valid whose prefix is outside MP_REACH_NLRI
  </should>
  <must id="rfc8205-4.1-own-key" section="4.1" keyword="MUST" binds="signer">
    sign with a key that is certified for the router's AS
  </must>
  <should id="rfc8205-4.1-originate-with-roa" section="4.1" keyword="RECOMMENDED" binds="operator"
          untestable="It is advice to whoever configures the router, which originates what it is told to.">
    originate a signed route only if a ROA allows it
  </should>
  <must id="rfc8205-4.1-unsigned-stays-unsigned" section="4.1" keyword="MUST NOT" binds="signer">
    attach no BGPsec_PATH to a route that came with an AS_PATH
  </must>
  <should id="rfc8205-4.1-sign-internal-origin" section="4.1" keyword="SHOULD" binds="forwarder">
    sign a route that began at another router of the same AS
  </should>
  <should id="rfc8205-4.1-signed-stays-signed" section="4.1" keyword="SHOULD" binds="forwarder">
    pass a signed route on signed, where the neighbour can take it
  </should>
  <must id="rfc8205-4.1-as-set-unsigned" section="4.1" keyword="MUST NOT" binds="signer"
        untestable="It arises only where a router aggregates signed routes, which a scenario cannot configure.">
    attach no BGPsec_PATH to an aggregate whose path needs an AS_SET
  </must>
  <must id="rfc8205-4.1-originate-into-ibgp" section="4.1" keyword="none" binds="sender">
    originate into iBGP with no BGPsec_PATH and an empty path
  </must>
  <should id="rfc8205-4.1-keep-in-ibgp" section="4.1" keyword="SHOULD NOT" binds="forwarder">
    keep the BGPsec_PATH toward an iBGP neighbour that can take it
  </should>
  <should id="rfc8205-4.1-keep-if-not-valid" section="4.1" keyword="SHOULD NOT" binds="forwarder">
    keep the BGPsec_PATH of a route that is Not Valid
  </should>
  <must id="rfc8205-4.1-message-size" section="4.1" keyword="MUST" binds="sender">
    send no UPDATE that is larger than the session allows
  </must>
  <must id="rfc8205-4.2-ibgp-unchanged" section="4.2" keyword="SHALL NOT" binds="signer">
    pass BGPsec_PATH to an iBGP neighbour unchanged
  </must>
  <must id="rfc8205-4.2-construct" section="4.2" keyword="none" binds="signer">
    toward eBGP, put its own segment and a valid signature in front of the path that it received
  </must>
  <must id="rfc8205-4.2-segment-as" section="4.2" keyword="MUST" binds="signer">
    put its own AS in the segment that it adds
  </must>
  <must id="rfc8205-4.2-no-pcount-zero" section="4.2" keyword="none" binds="signer">
    show pCount 0 to another AS only as a transparent route server
  </must>
  <should id="rfc8205-4.2-one-segment-to-prepend" section="4.2" keyword="SHOULD" binds="signer">
    prepend with pCount, not with more segments
  </should>
  <should id="rfc8205-4.2-route-server-segment" section="7.2" keyword="none" binds="signer">
    as a transparent route server, add a signed segment with pCount 0
  </should>
  <must id="rfc8205-4.2-both-blocks" section="4.2" keyword="MUST" binds="signer"
        untestable="Only one algorithm suite is assigned, so no router supports two.">
    pass on both Signature_Blocks if it supports both algorithms
  </must>
  <must id="rfc8205-4.2-remove-unknown-block" section="4.2" keyword="MUST" binds="signer">
    remove a Signature_Block whose algorithm it does not support
  </must>
  <must id="rfc8205-4.2-no-supported-block" section="4.2" keyword="MUST NOT" binds="signer">
    send a route unsigned, if at all, when it supports none of its blocks
  </must>
  <must id="rfc8205-4.2-keep-failed-block" section="4.2" keyword="MUST NOT" binds="signer"
        untestable="It takes two supported algorithm suites, and only one is assigned.">
    keep a supported block that failed, beside one that is Valid
  </must>
  <must id="rfc8205-4.2-add-signature" section="4.2" keyword="MUST" binds="signer">
    add a signature at the front of each block that it supports
  </must>
  <must id="rfc8205-4.2-signed-octets" section="4.2" keyword="MUST" binds="signer">
    sign the target, the path so far and the prefix, in the order of Figure 8
  </must>
  <must id="rfc8205-4.2-trailing-bits" section="4.2" keyword="MUST" binds="signer">
    zero a prefix's trailing bits before signing
  </must>
  <must id="rfc8205-4.3-entering" section="4.3" keyword="MUST" binds="signer">
    at a confederation's border, add a flagged pCount 0 segment for its identifier
  </must>
  <must id="rfc8205-4.3-within-member-as" section="4.3" keyword="SHALL NOT" binds="signer">
    pass BGPsec_PATH on unchanged within a Member-AS
  </must>
  <must id="rfc8205-4.3-member-segment" section="4.3" keyword="MUST" binds="signer">
    toward another Member-AS, add a flagged segment for its own
  </must>
  <must id="rfc8205-4.3-leaving" section="4.3" keyword="MUST" binds="signer">
    toward the outside, replace the flagged segments with one for the identifier
  </must>
  <must id="rfc8205-4.4-check-first" section="4.4" keyword="MUST" binds="router">
    make the checks of section 5.2 before rebuilding an AS_PATH
  </must>
  <must id="rfc8205-4.4-rebuild" section="4.4" keyword="none" binds="sender">
    rebuild the AS_PATH with pCount copies of each segment's AS
  </must>
  <must id="rfc8205-4.4-no-attribute" section="4.4" keyword="none" binds="router">
    take an iBGP route with neither path attribute for one with an empty AS_PATH
  </must>
  <should id="rfc8205-5-validate" section="5" keyword="SHOULD" binds="router">
    validate what comes from eBGP, apart from origin validation
  </should>
  <should id="rfc8205-5-show-deferral" section="5" keyword="SHOULD" binds="router"
          untestable="It concerns the management interface.">
    let the operator see that validation is deferred
  </should>
  <must id="rfc8205-5-revalidate" section="5" keyword="MUST" binds="router">
    validate stored routes again when the RPKI data changes
  </must>
  <must id="rfc8205-5-use-secure-path" section="5" keyword="MUST" binds="router">
    use the Secure_Path wherever BGP uses the AS_PATH, as for length
  </must>
  <must id="rfc8205-5.1-not-an-error" section="5.1" keyword="none" binds="router">
    leave a Not Valid route to policy, and not end the session over it
  </must>
  <should id="rfc8205-5.1-policy-by-session" section="5.1" keyword="SHOULD" binds="router"
          needs="bgpsec reject-by-session">
    let the operator set a policy on validity for each session
  </should>
  <must id="rfc8205-5.2-algorithm" section="5.2" keyword="MUST" binds="router">
    call a well-formed path Valid if, and only if, every signature in a supported block verifies
  </must>
  <must id="rfc8205-5.2-path-present" section="5.2" keyword="MUST" binds="router">
    take an eBGP route with no path attribute for an error
  </must>
  <must id="rfc8205-5.2-check-1" section="5.2" keyword="MUST" binds="router">
    check the syntax of the whole BGPsec_PATH
  </must>
  <must id="rfc8205-5.2-check-2" section="5.2" keyword="MUST" binds="router">
    check that the newest segment has the neighbour's AS
  </must>
  <must id="rfc8205-5.2-check-3" section="5.2" keyword="MUST" binds="router">
    check that every block has one signature for each segment
  </must>
  <must id="rfc8205-5.2-check-4" section="5.2" keyword="MUST" binds="router">
    check that there is no AS_PATH
  </must>
  <must id="rfc8205-5.2-check-5" section="5.2" keyword="MUST" binds="router">
    check that no segment from outside the confederation has the Confed_Segment flag
  </must>
  <must id="rfc8205-5.2-check-6" section="5.2" keyword="MUST" binds="router">
    check that a confederation member's segment has the flag
  </must>
  <must id="rfc8205-5.2-check-7" section="5.2" keyword="MUST" binds="router">
    check that the newest pCount is not 0, unless that is expected
  </must>
  <must id="rfc8205-5.2-check-8" section="5.2" keyword="MUST" binds="router">
    check that its own AS is not in the equivalent AS_PATH
  </must>
  <must id="rfc8205-5.2-treat-as-withdraw" section="5.2" keyword="MUST" binds="router">
    handle any error in BGPsec_PATH by treat-as-withdraw
  </must>
  <must id="rfc8205-5.2-unsupported-algorithm" section="5.2" keyword="MUST" binds="router">
    leave unsupported blocks out of validation; with no other, the route is unsigned
  </must>
  <must id="rfc8205-5.2-key-lookup" section="5.2" keyword="MUST" binds="router">
    look a key up by the segment's AS and the SKI together
  </must>
  <must id="rfc8205-5.2-target-as" section="5.2" keyword="MUST" binds="router">
    verify the newest signature against the AS in its own OPEN
  </must>
  <must id="rfc8205-5.2-trailing-bits" section="5.2" keyword="MUST" binds="router">
    zero a prefix's trailing bits before verifying
  </must>
  <should id="rfc8205-6.1-transition" section="6.1" keyword="SHOULD" binds="signer"
          untestable="No transition has been declared, and no second suite exists.">
    sign with both suites during an algorithm transition, and with one after it
  </should>
  <should id="rfc8205-7.1-log-failure" section="7.1" keyword="RECOMMENDED" binds="router"
          untestable="A log is not on the wire.">
    log a failure to negotiate BGPsec
  </should>
  <must id="rfc8205-7.1-bgpsec-only" section="7.1" keyword="MUST" binds="router">
    be able to refuse a session that would not use BGPsec
  </must>
  <must id="rfc8205-7.2-server-sets-zero" section="7.2" keyword="MUST" binds="operator"
        untestable="It tells an exchange point how to configure its route server.">
    as a transparent route server, set pCount 0
  </must>
  <must id="rfc8205-7.2-client-permits-zero" section="7.2" keyword="MUST" binds="router">
    accept pCount 0 from a transparent route server
  </must>
  <must id="rfc8205-7.2-unexpected-zero" section="7.2" keyword="MUST" binds="router">
    take pCount 0 from any other neighbour for an error
  </must>
  <must id="rfc8205-7.4-deterministic" section="7.4" keyword="MUST" binds="signer"
        untestable="The one assigned algorithm, ECDSA, need not be deterministic.">
    with a deterministic algorithm, repeat the same signature
  </must>
  <must id="rfc8205-7.5-private-as" section="7.5" keyword="MUST" binds="router"
        needs="bgpsec remove-private-as">
    strip a stub's private AS and originate the prefix anew
  </must>
  <must id="rfc8205-7.5-member-as-keys" section="7.5" keyword="MUST" binds="operator"
        untestable="It concerns the operator's RPKI, not the router.">
    have a local RPKI view with keys for private Member-ASes
  </must>
  <must id="rfc8205-7.7-graceful-restart" section="7.7" keyword="MUST" binds="router"
        needs="bgpsec graceful-restart">
    follow RFC 4724 in a graceful restart
  </must>
  <must id="rfc8205-7.8-fresh-nonce" section="7.8" keyword="none" binds="signer">
    never sign different octets with one ECDSA nonce
  </must>
  <must id="rfc8205-8.1-validate-completely" section="8.1" keyword="MUST" binds="router">
    validate a route from eBGP itself, whatever the neighbour did
  </must>
  <should id="rfc8205-8.4-transport-security" section="8.4" keyword="SHOULD" binds="operator"
          untestable="It is the operator's choice, and lies below BGP.">
    protect the session's transport
  </should>
</specification>
