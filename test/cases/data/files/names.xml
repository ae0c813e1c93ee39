<r xmlns="urn:d" xmlns:p="urn:p" p:k="1" k2="2"><a>1</a><p:a p:z="9">2</p:a><b xmlns="">3</b></r>
