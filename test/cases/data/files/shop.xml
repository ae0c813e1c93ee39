<shop name="s" open="true">
  <item id="1" kind="a"><name>Pen</name><price>1.50</price></item>
  <item id="2"><name>Ink</name><price>3</price><tag>x</tag><tag>y</tag></item>
  <note>see <b>this</b> now</note>
  <empty/>
</shop>
