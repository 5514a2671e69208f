<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="BGPsec -08" url="https://datatracker.ietf.org/doc/html/draft-ietf-sidr-bgpsec-protocol-08" needs="bgpsec-08">
  <must id="bgpsec08-4.1-originate" section="4.1">
    sign the target, its segment, the algorithm and the prefix
  </must>
  <must id="bgpsec08-4.1-originate-into-ibgp" section="4.1">
    originate into iBGP with an attribute that has no segments
  </must>
  <must id="bgpsec08-4.2-chain" section="4.2">
    sign the target, its segment and the signature before it
  </must>
  <must id="bgpsec08-5.2-needs-roa" section="5.2">
    call a path Not Valid if no ROA authorizes its origin
  </must>
  <must id="bgpsec08-5.2-signatures" section="5.2">
    call a path Valid only if every signature verifies
  </must>
</specification>
