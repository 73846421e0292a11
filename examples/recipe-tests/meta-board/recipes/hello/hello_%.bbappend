FILESEXTRAPATHS:prepend := "${THISDIR}/${PN}:"

SRC_URI:append:speaker = " git://example.org/voices.git;protocol=https;branch=main;destsuffix=voices"
SRCREV = "0123456789abcdef0123456789abcdef01234567"
