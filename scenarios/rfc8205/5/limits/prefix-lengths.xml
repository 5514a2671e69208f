<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/prefix-lengths" since="3">
  <title>A prefix of any length is verified and signed, to its last bit and no further</title>
  <cases>
    <case name="clean" dirty="false" rule="rfc8205-5.2-algorithm"
          signing-rule="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <case name="trailing-bits" dirty="true" rule="rfc8205-5.2-trailing-bits"
          signing-rule="rfc8205-4.2-trailing-bits rfc8205-4.1-signed-stays-signed"/>
  </cases>
  <let name="twin" value=""/>
  <let name="ragged" value="false"/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <!-- A twin differs in the last bit, and is announced with the prefix's signatures. -->
      <for-each>
        <case prefix="0.0.0.0/0"/>
        <case prefix="::/0"/>
        <case prefix="128.0.0.0/1" ragged="${dirty}"/>
        <case prefix="2000::/3" ragged="${dirty}"/>
        <case prefix="10.0.0.0/7" twin="8.0.0.0/7" ragged="${dirty}"/>
        <case prefix="11.0.0.0/8" twin="10.0.0.0/8"/>
        <case prefix="10.128.0.0/9" twin="10.0.0.0/9" ragged="${dirty}"/>
        <case prefix="10.1.0.0/16" twin="10.0.0.0/16"/>
        <case prefix="10.2.64.0/18" twin="10.2.0.0/18" ragged="${dirty}"/>
        <case prefix="10.3.16.0/20" twin="10.3.0.0/20" ragged="${dirty}"/>
        <case prefix="192.0.2.8/29" twin="192.0.2.0/29" ragged="${dirty}"/>
        <case prefix="192.0.2.18/31" twin="192.0.2.16/31" ragged="${dirty}"/>
        <case prefix="192.0.2.255/32" twin="192.0.2.254/32"/>
        <case prefix="2001:db8::/32" twin="2001:db9::/32"/>
        <case prefix="2001:db8:8000::/33" twin="2001:db8::/33" ragged="${dirty}"/>
        <case prefix="2001:db8:2:4::/62" twin="2001:db8:2::/62" ragged="${dirty}"/>
        <case prefix="2001:db8:0:1::/64" twin="2001:db8::/64"/>
        <case prefix="2001:db8:3:0:8000::/65" twin="2001:db8:3::/65" ragged="${dirty}"/>
        <case prefix="2001:db8:4::1000:0/100" twin="2001:db8:4::/100" ragged="${dirty}"/>
        <case prefix="2001:db8:6::2/127" twin="2001:db8:6::/127" ragged="${dirty}"/>
        <case prefix="2001:db8:7::ffff/128" twin="2001:db8:7::fffe/128"/>

        <for-each if="${sending}">
          <case/>
          <announce from="sender" prefix="${prefix}" secure-path="64497 64496">
            <fault if="${ragged}" kind="trailing-bits"/>
          </announce>
          <announce if="${twin}" from="sender" prefix="${twin}" secure-path="64497 64496">
            <fault kind="replayed" value="${prefix}"/>
          </announce>
        </for-each>
        <for-each unless="${sending}">
          <case/>
          <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="valid"
                          requirement="${rule}"/>
          <expect from="target" to="receiver" prefix="${prefix}" signatures="valid"
                  requirement="${signing-rule}"/>
          <expect-verdict if="${twin}" at="target" from="sender" prefix="${twin}" bgpsec="not-valid"
                          requirement="rfc8205-5.2-algorithm"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
