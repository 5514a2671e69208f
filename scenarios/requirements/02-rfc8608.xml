<?xml version="1.0" encoding="UTF-8"?>
<specification format="1" name="RFC 8608" url="https://www.rfc-editor.org/rfc/rfc8608" needs="bgpsec">
  <must id="rfc8608-2.1-reserved-not-sent" section="2.1">
    never use algorithm 0 or 255
  </must>
  <must id="rfc8608-2.1-reserved-malformed" section="2.1">
    take an UPDATE with algorithm 0 or 255 for malformed
  </must>
  <must id="rfc8608-2.1-unassigned-not-sent" section="2.1">
    never use an unassigned algorithm
  </must>
  <should id="rfc8608-2.1-unassigned-unsupported" section="2.1">
    treat an unassigned algorithm as unsupported
  </should>
  <should id="rfc8608-2.1-experimental-unsupported" section="2.1">
    treat algorithms 247 to 250 as unsupported
  </should>
  <should id="rfc8608-2.1-documentation-unsupported" section="2.1">
    treat algorithms 251 to 254 as unsupported
  </should>
  <must id="rfc8608-2.2.1-p256-sha256" section="2.2.1">
    use ECDSA with P-256 and SHA-256 for algorithm 1
  </must>
  <must id="rfc8608-2.2.1-request-oid" section="2.2.1"
        untestable="Certificate requests do not cross BGP or RTR.">
    name ecdsa-with-SHA256 in a certificate request
  </must>
  <must id="rfc8608-3.1-key-format" section="3.1">
    use P-256 keys, with the public key as an uncompressed point
  </must>
  <must id="rfc8608-4-der-signature" section="4">
    encode a signature as a DER sequence of r and s
  </must>
</specification>
