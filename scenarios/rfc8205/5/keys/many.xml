<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/many" since="3">
  <title>Each of an AS's 40 keys is found, and is withdrawn alone</title>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <for-each>
      <case row="1"/>
      <case row="2"/>
      <case row="3"/>
      <case row="4"/>
      <case row="5"/>
      <for-each>
        <case column="1"/>
        <case column="2"/>
        <case column="3"/>
        <case column="4"/>
        <case column="5"/>
        <case column="6"/>
        <case column="7"/>
        <case column="8"/>
        <key as="64497" name="key-${row}${column}"/>
      </for-each>
    </for-each>
  </rpki>

  <steps>
    <for-each>
      <case first="true" rule="rfc8205-5.2-key-lookup" withdrawn="valid"/>
      <case first="false" rule="rfc8205-5-revalidate" withdrawn="not-valid"/>

      <update-rpki unless="${first}">
        <key as="64497" name="key-11" withdraw="true"/>
        <key as="64497" name="key-21" withdraw="true"/>
        <key as="64497" name="key-31" withdraw="true"/>
        <key as="64497" name="key-41" withdraw="true"/>
        <key as="64497" name="key-51" withdraw="true"/>
      </update-rpki>
      <for-each>
        <case row="1"/>
        <case row="2"/>
        <case row="3"/>
        <case row="4"/>
        <case row="5"/>
        <for-each>
          <case column="1" verdict="${withdrawn}"/>
          <case column="2" verdict="valid"/>
          <case column="3" verdict="valid"/>
          <case column="4" verdict="valid"/>
          <case column="5" verdict="valid"/>
          <case column="6" verdict="valid"/>
          <case column="7" verdict="valid"/>
          <case column="8" verdict="valid"/>
          <announce if="${first}" from="sender" prefix="198.18.${row}${column}.0/24"
                    secure-path="64497" key="key-${row}${column}"/>
          <expect-verdict at="target" from="sender" prefix="198.18.${row}${column}.0/24"
                          bgpsec="${verdict}" requirement="${rule}"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
