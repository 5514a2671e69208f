<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8608" title="BGPsec algorithms" revision="rfc8608"
               url="https://www.rfc-editor.org/rfc/rfc8608" needs="bgpsec">
  <must id="rfc8608-2.1-reserved-not-sent" section="2.1" keyword="MUST NOT" binds="signer">
    never use algorithm 0 or 255
  </must>
  <must id="rfc8608-2.1-reserved-malformed" section="2.1" keyword="MUST" binds="router">
    take an UPDATE with algorithm 0 or 255 for malformed
  </must>
  <must id="rfc8608-2.1-unassigned-not-sent" section="2.1" keyword="MUST NOT" binds="signer">
    never use an unassigned algorithm
  </must>
  <should id="rfc8608-2.1-unassigned-unsupported" section="2.1" keyword="SHOULD" binds="router">
    treat an unassigned algorithm as unsupported
  </should>
  <should id="rfc8608-2.1-experimental-unsupported" section="2.1" keyword="SHOULD" binds="router">
    treat algorithms 247 to 250 as unsupported
  </should>
  <should id="rfc8608-2.1-documentation-unsupported" section="2.1" keyword="SHOULD" binds="router">
    treat algorithms 251 to 254 as unsupported
  </should>
  <must id="rfc8608-2.2.1-p256-sha256" section="2.2.1" keyword="MUST" binds="signer">
    use ECDSA with P-256 and SHA-256 for algorithm 1
  </must>
  <must id="rfc8608-2.2.1-request-oid" section="2.2.1" keyword="MUST" binds="router"
        untestable="Certificate requests do not cross BGP or RTR.">
    name ecdsa-with-SHA256 in a certificate request
  </must>
  <must id="rfc8608-3.1-key-format" section="3.1" keyword="MUST" binds="signer">
    sign with a P-256 key
  </must>
  <must id="rfc8608-4-der-signature" section="4" keyword="MUST" binds="signer">
    encode a signature as a DER sequence of r and s
  </must>
  <should id="rfc8608-4-refuse-ber" section="4" keyword="none" binds="router">
    take no signature for valid whose lengths are in a form that DER does not allow
  </should>
</specification>
