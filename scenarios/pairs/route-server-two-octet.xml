<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/route-server-two-octet" since="3">
  <title>A route server with a four-octet AS stays out of the paths that it converts</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="new" as="65537" bgpsec="${signed}"/>
    <router name="old" as="64496" bgpsec="false"/>
    <router name="other" as="65538" bgpsec="${signed}"/>
    <router name="target" as="65540" under-test="true" bgpsec="${signed}"/>
    <link route-server="target" client="new"/>
    <link route-server="target" client="old">
      <end router="old" four-octet="false"/>
    </link>
    <link route-server="target" client="other"/>
  </topology>

  <steps>
    <announce from="new" prefix="192.0.2.0/24" secure-path="65537*3 64499 65536"/>
    <announce from="old" prefix="198.51.100.0/24" as-path="64496*2 65539"/>

    <expect from="target" to="old" prefix="192.0.2.0/24" as-path="65537*3 64499 65536"
            requirement="rfc7947-2.2.2.1-path-unchanged" also-shows="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="new" prefix="198.51.100.0/24" as-path="64496*2 65539"
            signatures="absent" requirement="rfc7947-2.2.2.1-path-unchanged"
            also-shows="rfc6793-4.2.3-merge"/>
    <expect unless="${signed}" from="target" to="other" prefix="192.0.2.0/24"
            as-path="65537*3 64499 65536" requirement="rfc7947-2.2.2.1-path-unchanged"/>
    <expect if="${signed}" from="target" to="other" prefix="192.0.2.0/24"
            secure-path="65540*0 65537*3 64499 65536" signatures="valid"
            requirement="rfc8205-4.2-route-server-segment rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
