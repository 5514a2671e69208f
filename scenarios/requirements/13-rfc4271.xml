<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 4271" title="BGP-4" revision="rfc4271"
               url="https://www.rfc-editor.org/rfc/rfc4271">
  <must id="rfc4271-4-well-formed" section="4" keyword="none" binds="router">
    send only well-formed messages, each in its turn
  </must>
  <must id="rfc4271-4.1-largest-message" section="4.1" keyword="none" binds="router">
    accept a message of 4,096 octets
  </must>
  <must id="rfc4271-4.2-own-as" section="4.2" keyword="none" binds="router">
    put its own AS in its OPEN
  </must>
  <must id="rfc4271-4.3-two-octet-path" section="4.3" keyword="none" binds="router">
    read an AS_PATH with two octets for each AS, unless both sides have offered four
  </must>
  <must id="rfc4271-4.3-unused-flags" section="4.3" keyword="MUST" binds="router">
    ignore the low four bits of an attribute's flags
  </must>
  <must id="rfc4271-4.3-trailing-bits" section="4.3" keyword="none" binds="router">
    ignore the bits that fill a prefix's last octet
  </must>
  <should id="rfc4271-4.3-announcement-wins" section="4.3" keyword="SHOULD" binds="router">
    take a prefix that one UPDATE both withdraws and announces as announced
  </should>
  <must id="rfc4271-4.2-hold-time" section="4.2" keyword="MUST" binds="router"
        needs="short-hold-time">
    use the shorter of the two hold times
  </must>
  <must id="rfc4271-4.4-keepalive" section="4.4" keyword="none" binds="router">
    send KEEPALIVEs often enough for the neighbour's hold timer
  </must>
  <must id="rfc4271-5-pass-unknown" section="5" keyword="MUST" binds="sender">
    set the Partial bit when it passes an unknown transitive attribute on
  </must>
  <must id="rfc4271-5-keep-partial" section="5" keyword="MUST NOT" binds="sender">
    leave the Partial bit set on an attribute that it knows and passes on
  </must>
  <must id="rfc4271-5-ignore-unknown" section="5" keyword="MUST" binds="router">
    ignore an unknown non-transitive attribute, and not pass it on
  </must>
  <should id="rfc4271-5-accept-unknown" section="5" keyword="SHOULD" binds="router">
    accept a route with an unknown transitive attribute
  </should>
  <must id="rfc4271-5.1.2-ibgp-unchanged" section="5.1.2" keyword="SHALL NOT" binds="sender">
    leave the AS_PATH as it is toward an iBGP neighbour
  </must>
  <must id="rfc4271-5.1.2-own-as-first" section="5.1.2" keyword="none" binds="sender">
    put its own AS in front of the AS_PATH that it sends over eBGP
  </must>
  <should id="rfc4271-5.1.3-next-hop" section="5.1.3" keyword="SHOULD" binds="sender">
    give an external neighbour its own address on that link as the next hop
  </should>
  <must id="rfc4271-5.1.4-med-stays" section="5.1.4" keyword="MUST NOT" binds="sender">
    pass one neighbouring AS's MULTI_EXIT_DISC to no other
  </must>
  <must id="rfc4271-5.1.5-prefer" section="5.1.5" keyword="MUST" binds="router">
    prefer the route with the higher LOCAL_PREF
  </must>
  <must id="rfc4271-5.1.5-ignore-local-pref" section="5.1.5" keyword="MUST" binds="router">
    ignore a LOCAL_PREF from an external neighbour
  </must>
  <must id="rfc4271-5.1.5-local-pref" section="5.1.5" keyword="SHALL" binds="sender">
    send LOCAL_PREF on iBGP, and not on eBGP
  </must>
  <must id="rfc4271-6.1-length" section="6.1" keyword="MUST" binds="router">
    answer a message of over 4,096 octets with Bad Message Length, unless it offered to take them
  </must>
  <must id="rfc4271-6.1-marker" section="6.1" keyword="MUST" binds="router">
    answer a marker that is not all ones with Connection Not Synchronized
  </must>
  <must id="rfc4271-6.1-length-for-type" section="6.1" keyword="MUST" binds="router">
    answer a length that its type of message cannot have with Bad Message Length
  </must>
  <must id="rfc4271-6.1-type" section="6.1" keyword="MUST" binds="router">
    answer an unknown type of message with Bad Message Type
  </must>
  <must id="rfc4271-6.2-bad-peer-as" section="6.2" keyword="MUST" binds="router">
    answer an OPEN from an AS that it does not accept with Bad Peer AS
  </must>
  <must id="rfc4271-6.2-version" section="6.2" keyword="MUST" binds="router">
    answer an OPEN of another version with Unsupported Version Number
  </must>
  <must id="rfc4271-6.2-hold-time" section="6.2" keyword="MUST" binds="router">
    answer a Hold Time of one or two seconds with Unacceptable Hold Time
  </must>
  <must id="rfc4271-6.2-identifier" section="6.2" keyword="MUST" binds="router">
    answer a BGP Identifier of zero with Bad BGP Identifier
  </must>
  <must id="rfc4271-6.2-unknown-parameter" section="6.2" keyword="MUST" binds="router">
    answer an unknown Optional Parameter with Unsupported Optional Parameter
  </must>
  <must id="rfc4271-6.3-unknown-well-known" section="6.3" keyword="MUST" binds="router">
    take an unknown attribute that is marked well-known for an error
  </must>
  <must id="rfc4271-6.3-no-nlri" section="6.3" keyword="SHALL" binds="router">
    accept an UPDATE that announces no prefix
  </must>
  <must id="rfc4271-6.5-hold-timer" section="6.5" keyword="none" binds="router">
    end the session of a neighbour that is silent for the hold time, and say why
  </must>
  <must id="rfc4271-8.2.2-establish" section="8.2.2" keyword="none" binds="router">
    bring the session up after an acceptable OPEN, and keep it
  </must>
  <must id="rfc4271-8.2.2-session-loss" section="8.2.2" keyword="none" binds="router">
    remove a neighbour's routes when its session ends
  </must>
  <must id="rfc4271-9-withdraw" section="9" keyword="SHALL" binds="router">
    remove a route that its neighbour withdraws
  </must>
  <must id="rfc4271-9-replace" section="9" keyword="SHALL" binds="router">
    let a neighbour's new route replace its older one, even if the new one cannot be used
  </must>
  <should id="rfc4271-9.1.2-loop" section="9.1.2" keyword="none" binds="router">
    choose no route that has its own AS in the path
  </should>
  <should id="rfc4271-9.1.2-allowed-loop" section="9.1.2" keyword="none" binds="router"
          needs="allowas-in">
    where set to allow its own AS in a path, allow it just that often
  </should>
  <must id="rfc4271-9.1.2-select" section="9.1.2" keyword="SHALL" binds="router">
    install the best of its usable routes, such as the only one
  </must>
  <must id="rfc4271-9.1.2.2-med" section="9.1.2.2" keyword="MUST" binds="router">
    among equal routes from one AS, prefer the lowest MULTI_EXIT_DISC; none counts as 0
  </must>
  <must id="rfc4271-9.1.2.2-order" section="9.1.2.2" keyword="MUST" binds="router">
    break ties in order: ORIGIN, MULTI_EXIT_DISC within one AS, and in the end the BGP Identifier
  </must>
  <must id="rfc4271-9.1.3-withdraw" section="9.1.3" keyword="MUST" binds="router">
    withdraw its earlier route from a neighbour to which it does not send the new best one
  </must>
  <must id="rfc4271-9.2-advertise" section="9.2" keyword="SHALL" binds="router">
    advertise a sound route where policy allows it
  </must>
  <must id="rfc4271-9.2-too-large" section="9.2" keyword="MUST" binds="router">
    advertise no route that does not fit a message, and keep no older one in its place
  </must>
</specification>
