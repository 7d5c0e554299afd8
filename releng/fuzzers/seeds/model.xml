<rigel format="1"><section id="s" designation="IPE300"/><element type="steel-member" name="B" section="s"><case My="1"/></element></rigel>
