<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="openbgpd-testing" extends="openbgpd" program="bgpd"/>
