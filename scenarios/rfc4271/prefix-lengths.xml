<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/prefix-lengths" since="3">
  <title>Prefixes of every size are told apart, passed on and withdrawn</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <case ipv4="0.0.0.0/0" ipv6="::/0"/>
        <case ipv4="198.0.0.0/7" ipv6="2000::/7"/>
        <case ipv4="198.0.0.0/8" ipv6="2000::/8"/>
        <case ipv4="198.0.0.0/9" ipv6="2000::/9"/>
        <case ipv4="198.18.128.0/17" ipv6="2001:db8::/64"/>
        <case ipv4="192.0.2.128/25" ipv6="2001:db8:0:0:8000::/65"/>
        <case ipv4="192.0.2.254/31" ipv6="2001:db8::fe/127"/>
        <case ipv4="192.0.2.254/32" ipv6="2001:db8::fe/128"/>
        <case ipv4="192.0.2.255/32" ipv6="2001:db8::ff/128"/>
        <announce if="${send}" from="sender" prefix="${ipv4} ${ipv6}" as-path="64497"/>
        <withdraw unless="${send}" from="sender" prefix="${ipv4} ${ipv6}"/>
        <for-each>
          <case prefix="${ipv4}"/>
          <case prefix="${ipv6}"/>
          <expect if="${send}" from="target" to="receiver" prefix="${prefix}"
                  requirement="rfc4271-9.2-advertise"/>
          <expect-withdrawn unless="${send}" from="target" to="receiver" prefix="${prefix}"
                            requirement="rfc4271-9-withdraw"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
