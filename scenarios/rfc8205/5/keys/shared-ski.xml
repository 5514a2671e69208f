<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/shared-ski" since="3">
  <title>Of the keys that share an SKI, any one may verify, and each is withdrawn alone</title>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <!-- AS 64498's own key comes after its twin, and AS 64496's before. -->
    <key as="64498" withdraw="true"/>
    <key as="64498" name="twin" ski-of="64498"/>
    <!-- One key, certified for two ASes -->
    <key as="64511" of="64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.18.2.0/24" secure-path="64497 64498"/>
    <announce from="sender" prefix="198.18.3.0/24" secure-path="64497 64499"/>
    <announce from="sender" prefix="198.18.4.0/24" secure-path="64497 64511">
      <fault kind="key-of" at="64511" value="64499"/>
    </announce>
    <expect-verdict at="target" from="sender" prefix="198.18.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-algorithm"/>

    <update-rpki>
      <key as="64498"/>
      <for-each>
        <case twin="twin-1"/>
        <case twin="twin-2"/>
        <case twin="twin-3"/>
        <key as="64496" name="${twin}" ski-of="64496"/>
      </for-each>
    </update-rpki>
    <for-each>
      <case n="1"/>
      <case n="2"/>
      <case n="3"/>
      <case n="4"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" bgpsec="valid"
                      requirement="rfc8205-5.2-key-lookup"/>
    </for-each>

    <update-rpki>
      <key as="64496" withdraw="true"/>
      <key as="64498" name="twin" ski-of="64498" withdraw="true"/>
      <key as="64499" withdraw="true"/>
    </update-rpki>
    <for-each>
      <case n="1" verdict="not-valid"/>
      <case n="2" verdict="valid"/>
      <case n="3" verdict="not-valid"/>
      <case n="4" verdict="valid"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" bgpsec="${verdict}"
                      requirement="rfc8205-5-revalidate"/>
    </for-each>
  </steps>
</scenario>
