<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird2-testing" extends="bird2" program="bird"/>
