<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/origin/each-roa" since="3">
  <title>States follow each ROA as it comes and goes, and its siblings stay</title>
  <description>
    Each row adds or withdraws one ROA in each family. It gives the states of a route for the ROA's
    own prefix and of a more specific one, both from AS 64496, and of another from AS 64499.
  </description>
  <let name="gone" value=""/>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.0.0/22 198.18.1.0/24 2001:db8::/42 2001:db8:10::/44"
              as-path="64497 64496"/>
    <announce from="sender" prefix="198.18.3.0/24 2001:db8:30::/44" as-path="64497 64499"/>
    <for-each>
      <case as="64496" max="2" own="valid" longer="invalid" other="invalid"/>
      <case as="64496" max="4" own="valid" longer="valid" other="invalid"/>
      <case as="64499" max="4" own="valid" longer="valid" other="valid"/>
      <case as="64496" max="4" gone="true" own="valid" longer="invalid" other="valid"/>
      <case as="64496" max="4" own="valid" longer="valid" other="valid"/>
      <case as="64496" max="2" gone="true" own="valid" longer="valid" other="valid"/>
      <case as="64499" max="4" gone="true" own="valid" longer="valid" other="invalid"/>
      <case as="0" max="4" own="valid" longer="valid" other="invalid"/>
      <case as="64496" max="4" gone="true" own="invalid" longer="invalid" other="invalid"/>
      <case as="0" max="4" gone="true" own="not-found" longer="not-found" other="not-found"/>
      <case as="64496" max="4" own="valid" longer="valid" other="invalid"/>
      <case as="64496" max="4" gone="true" own="not-found" longer="not-found" other="not-found"/>
      <update-rpki>
        <roa prefix="198.18.0.0/22" max-length="2${max}" as="${as}" withdraw="${gone}"/>
        <roa prefix="2001:db8::/42" max-length="4${max}" as="${as}" withdraw="${gone}"/>
      </update-rpki>
      <for-each>
        <case prefix="198.18.0.0/22" state="${own}"/>
        <case prefix="198.18.1.0/24" state="${longer}"/>
        <case prefix="198.18.3.0/24" state="${other}"/>
        <case prefix="2001:db8::/42" state="${own}"/>
        <case prefix="2001:db8:10::/44" state="${longer}"/>
        <case prefix="2001:db8:30::/44" state="${other}"/>
        <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${state}"
                        requirement="rfc6811-4-revalidate"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
