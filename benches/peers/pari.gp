\\ Drives PARI/GP. The protocol is described in benches/src/peers/driver.rs; gp takes no
\\ arguments, so JOB, FAMILY and MODULUS come from the environment.

job = getenv("JOB");
family = getenv("FAMILY");
modulus = eval(getenv("MODULUS"));
root = if (family == "binary", ffgen(Mod(Pol(binary(modulus), 'a), 2)));
requests = fileopen("/dev/stdin");

decode(n) = if (family == "prime", Mod(n, modulus), root, subst(Pol(binary(n), 'a), 'a, root) + 0 * root, n);
encode(c) = if (root, subst((c + 0 * root).pol, 'a, 2), lift(c));
read_value() = eval(filereadstr(requests));
read_list() = apply(decode, read_value());

serve(work, report) =
{
  my(answer, count, reported = 0);
  print("ready");
  while (count = read_value(),
    for (i = 1, count, answer = work());
    print("done");
    if (!reported, foreach (report(answer), polynomial, print(apply(encode, Vecrev(polynomial)))));
    reported = 1);
}

\\ A series P/Q has the minimal polynomial x^L Q(1/x), where L = max(deg Q, deg P + 1).
minimal_polynomial(fraction) =
{
  my(P = numerator(fraction, 'x), Q = denominator(fraction, 'x));
  my(minimal = polrecip(Q) * 'x^max(0, poldegree(P) + 1 - poldegree(Q)));
  [minimal / pollead(minimal)];
}

monic_identity(answer) = my([s, t, g] = answer); [g, s, t] / pollead(g);

\\ The inputs are coprime. The scale is their resultant, which is reduced outside the timing.
least_identity(answer) =
{
  my([s, t, resultant] = answer, common = gcd(content(s), content(t)) * sign(resultant));
  [1, s / common, t / common];
}

{
  if (job == "minpoly",
    my(terms = read_list(), series = Ser(terms));
    serve(() -> bestapprPade(series, #terms \ 2), minimal_polynomial),
  \\ else
    my(a = Polrev(read_list()), b = Polrev(read_list()));
    if (family == "integers",
      serve(() -> polresultantext(a, b), least_identity),
      serve(() -> gcdext(a, b), monic_identity)));
}
quit;
