<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird3-testing" extends="bird3" program="bird"/>
