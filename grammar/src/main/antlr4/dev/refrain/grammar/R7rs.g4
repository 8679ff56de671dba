// R7RS-small, with a script's first line and the extensions that most readers have.
grammar R7rs;
options { superClass = DataParser; }
import Scheme;
