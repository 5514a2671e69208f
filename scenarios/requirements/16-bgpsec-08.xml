<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="BGPsec -08" revision="draft-ietf-sidr-bgpsec-protocol-08"
               url="https://datatracker.ietf.org/doc/html/draft-ietf-sidr-bgpsec-protocol-08"
               needs="bgpsec-08">
  <must id="bgpsec08-2.2-offer" section="2.2" keyword="none" binds="router">
    offer one capability for each direction and family that is wanted
  </must>
  <must id="bgpsec08-4-ibgp-unchanged" section="4" keyword="none" binds="signer">
    pass the attribute to an iBGP neighbour unchanged
  </must>
  <must id="bgpsec08-4.1-originate" section="4.1" keyword="none" binds="signer">
    sign the target, its segment, the algorithm and the prefix
  </must>
  <must id="bgpsec08-4.1-originate-into-ibgp" section="4" keyword="none" binds="sender">
    originate into iBGP with an attribute that has no segments
  </must>
  <should id="bgpsec08-4.2-stays-signed" section="4.2" keyword="SHOULD" binds="forwarder">
    pass a signed route on signed, and sign one that began in its own AS
  </should>
  <must id="bgpsec08-4.2-chain" section="4.2" keyword="none" binds="signer">
    sign the target, its segment and the signature before it
  </must>
  <must id="bgpsec08-5.2-needs-roa" section="5.2" keyword="MUST" binds="router">
    call a path Not Valid if no ROA authorizes its origin
  </must>
  <must id="bgpsec08-5.2-signatures" section="5.2" keyword="MUST" binds="router">
    call a path with a ROA Valid if, and only if, every signature verifies
  </must>
</specification>
