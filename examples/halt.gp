\\ Asks `buchmann halt` about a tentative class number and regulator from gp.
\\ usage: gp -q examples/halt.gp < /dev/null     (set BUCHMANN if the command is not `buchmann`)

\\ 1 if h*R is the true product under GRH, and 0 if it is larger. An error if it is no whole multiple of it.
halts(P, h, R) = {
  my(program = if (getenv("BUCHMANN"), getenv("BUCHMANN"), "buchmann"));
  my(answer = externstr(strprintf("%s halt \"%s\" --class-number %d --regulator \"%.15g\" --json", program, P, h, R)));
  if (#answer == 0, error("buchmann gave no verdict"));
  #strsplit(answer[1], "\"halt\":true") > 1;
}

{
  my(P = x^3 - 11, K = bnfinit(P));
  foreach ([[2 * K.no, K.reg], [K.no, 3 * K.reg], [K.no, K.reg]], guess,
    printf("h = %d, R = %.6f: %s\n", guess[1], guess[2], if (halts(P, guess[1], guess[2]), "halt", "go on")));
}
