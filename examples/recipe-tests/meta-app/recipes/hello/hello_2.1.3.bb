SERIES = "${@'.'.join(d.getVar('PV').split('.')[:2])}"
SRC_URI = "https://example.org/hello/${SERIES}/${BP}.tar.gz \
           file://hello.conf"
SRC_URI[sha256sum] = "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824"
