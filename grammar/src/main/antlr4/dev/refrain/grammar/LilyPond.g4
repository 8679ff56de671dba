// Guile inside LilyPond, where #{ … #} holds music, which may hold Scheme again.
grammar LilyPond;
options { superClass = DataParser; }
import GuileTokens;

UNCLOSED_MUSIC : '#{' {setType(Scan.nested(_input, "#{", "#}") ? ATOM : UNCLOSED_STRING);};

fragment Symbol : ~[ \t\n\r\f()[\]";'`,#] Part*;
