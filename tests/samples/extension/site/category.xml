<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.tessera.feature"/>
</site>
