<?xml version="1.0" encoding="UTF-8"?>
<!-- One row of a table: `from` announces `path` for 198.18.n.0/24 to a target that rejects Invalid
     origins. The route goes on to `onward` unless it is `invalid`. -->
<fragment format="1">
  <let name="invalid" value="false"/>
  <let name="origin-rule" value="rfc6811-2-state"/>

  <announce from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}"/>
  <expect-verdict if="${invalid}" at="target" from="${from}" prefix="198.18.${n}.0/24"
                  origin="invalid" requirement="${origin-rule}"/>
  <expect-verdict unless="${invalid}" at="target" from="${from}" prefix="198.18.${n}.0/24"
                  origin="valid" requirement="${origin-rule}"/>

  <!-- A wrong verdict is not booked a second time, for what follows from it. -->
  <either if="${invalid}" requirement="rfc6811-3-match">
    <expect-none from="target" to="${onward}" prefix="198.18.${n}.0/24"/>
    <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" origin="valid"
                    excuses="true"/>
    <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" origin="not-found"
                    excuses="true"/>
  </either>
  <either unless="${invalid}" requirement="rfc4271-9.2-advertise">
    <expect from="target" to="${onward}" prefix="198.18.${n}.0/24"/>
    <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" origin="invalid"
                    excuses="true"/>
  </either>
</fragment>
