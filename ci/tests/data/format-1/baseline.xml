<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="builtin">
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1 PE-1 PE-2" check="4"
         subject="PE-1 -&gt; CE-1  203.0.113.0/24"
         observed="route present; secure-path 64510 64500*0 64499; as-path 64510 64499; length 2; signatures valid"
         reason="The scenario expects pCount 1 on purpose."/>
</baseline>
