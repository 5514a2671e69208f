<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/whole-family" since="3">
  <title>A ROA of length 0 covers all of its family, and none of the other</title>
  <cases>
    <case name="ipv4" all="0.0.0.0/0" max="24" short="198.0.0.0/8" longest="198.51.100.0/24"
          too-long="198.51.100.0/25" other-all="::/0" other="2001:db8::/32"/>
    <case name="ipv6" all="::/0" max="48" short="2000::/3" longest="2001:db8::/48"
          too-long="2001:db8::/49" other-all="0.0.0.0/0" other="198.51.100.0/24"/>
  </cases>
  <let name="origin" value="64496"/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="${all}" max-length="${max}" as="64496"/>
    <roa prefix="${all}" max-length="0" as="64499"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="${all}" origin="64499" state="valid"/>
      <case prefix="${short}" origin="64499" state="invalid"/>
      <case prefix="${longest}" state="valid"/>
      <case prefix="${too-long}" state="invalid"/>
      <case prefix="${other-all}" state="not-found"/>
      <case prefix="${other}" state="not-found"/>
      <announce from="sender" prefix="${prefix}" as-path="64497 ${origin}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${state}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
