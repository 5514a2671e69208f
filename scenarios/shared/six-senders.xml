<?xml version="1.0" encoding="UTF-8"?>
<!-- The target (64500), a receiver (64502), and s1 to s6 (64505 to 64510), whose sessions may end. -->
<fragment format="1">
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="receiver" provider="target"/>
    <for-each>
      <case sender="s1" sender-as="64505"/>
      <case sender="s2" sender-as="64506"/>
      <case sender="s3" sender-as="64507"/>
      <case sender="s4" sender-as="64508"/>
      <case sender="s5" sender-as="64509"/>
      <case sender="s6" sender-as="64510"/>
      <router name="${sender}" as="${sender-as}" bgpsec="false"/>
      <link customer="${sender}" provider="target"/>
    </for-each>
  </topology>
</fragment>
