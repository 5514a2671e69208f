<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/many-roas" since="3">
  <title>Each of 300 ROAs for one prefix counts, and each has its own maximum length</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <update-rpki>
      <for-each>
        <case h="700"/> <case h="701"/> <case h="702"/>
        <for-each>
          <case t="0"/> <case t="1"/> <case t="2"/> <case t="3"/> <case t="4"/>
          <case t="5"/> <case t="6"/> <case t="7"/> <case t="8"/> <case t="9"/>
          <for-each>
            <case u="0"/> <case u="1"/> <case u="2"/> <case u="3"/> <case u="4"/>
            <case u="5"/> <case u="6"/> <case u="7"/> <case u="8"/> <case u="9"/>
            <roa prefix="198.18.0.0/16" max-length="24" as="${h}${t}${u}"/>
          </for-each>
        </for-each>
      </for-each>
      <roa prefix="198.18.0.0/16" max-length="16" as="70150"/>
      <roa prefix="198.18.0.0/16" max-length="25" as="70150"/>
    </update-rpki>

    <for-each>
      <case prefix="198.18.1.0/24" origin="70000" state="valid"/>
      <case prefix="198.18.2.0/24" origin="70016" state="valid"/>
      <case prefix="198.18.3.0/24" origin="70256" state="valid"/>
      <case prefix="198.18.4.0/24" origin="70299" state="valid"/>
      <case prefix="198.18.5.0/24" origin="70300" state="invalid"/>
      <case prefix="198.18.6.0/25" origin="70150" state="valid"/>
      <case prefix="198.18.7.0/25" origin="70151" state="invalid"/>
      <case prefix="198.18.8.0/26" origin="70150" state="invalid"/>
      <announce from="sender" prefix="${prefix}" as-path="64497 ${origin}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${state}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
