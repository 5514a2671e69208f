<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="gobgp-testing" extends="gobgp" program="gobgpd">
  <features add="extended-messages"/>
</target>
