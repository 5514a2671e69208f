<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="incidents/2019-verizon" since="3" fixed="numbers">
  <title>June 2019: Verizon (AS701) takes a leak from its customer AS396531</title>
  <description>
    On 24 June 2019, a route optimizer at the ISP DQE (AS33154) split other networks' prefixes into
    more specific ones. Its customer AS396531 passed them to its other provider, Verizon, which
    passed them to the world. Some 20,000 prefixes were drawn through a steel plant for two hours.
    This is a leak of type 1 in RFC 7908, made worse because more specific routes always win.

    The facts are from Andree Toonk's post to NANOG on that day,
    https://mailman.nanog.org/pipermail/nanog/2019-June/101590.html

    Simplified: the paths all had 701 396531 33154 in common. Here one documentation AS and prefix
    stand for all that lay behind DQE, and another AS for DQE's providers. The ASPA is imagined.
  </description>

  <topology>
    <router name="DQE" as="33154" bgpsec="false"/>
    <router name="steel-plant" as="396531" bgpsec="false" leaks="true"/>
    <router name="Verizon" as="701" bgpsec="false" under-test="true" reject="aspa-invalid"/>
    <router name="the-world" as="64502" bgpsec="false"/>
    <link customer="steel-plant" provider="DQE"/>
    <link customer="steel-plant" provider="Verizon"/>
    <link peers="Verizon the-world"/>
  </topology>

  <steps>
    <!-- As it happened: nothing tells Verizon that this route is not its customer's to send. -->
    <announce from="DQE" prefix="203.0.113.0/25" as-path="33154 64499 64496"/>
    <announce from="steel-plant" to="Verizon" prefix="198.51.100.0/24"/>
    <expect from="Verizon" to="the-world" prefix="203.0.113.0/25"
            as-path="701 396531 33154 64499 64496" requirement="aspa-5.6-unknown-like-valid"/>

    <!-- One ASPA is enough. DQE names its providers, and the steel plant is not among them. -->
    <update-rpki>
      <aspa customer="33154" providers="64499"/>
    </update-rpki>
    <expect-verdict at="Verizon" from="steel-plant" prefix="203.0.113.0/25" aspa="invalid"
                    requirement="aspa-5.4-upstream"/>
    <expect-withdrawn from="Verizon" to="the-world" prefix="203.0.113.0/25"
                      requirement="aspa-5.6-invalid-ineligible"/>

    <!-- The steel plant's own route is not harmed. -->
    <expect from="Verizon" to="the-world" prefix="198.51.100.0/24" as-path="701 396531"
            requirement="rfc4271-9.2-advertise"/>
  </steps>
</scenario>
