mod common;

use common::*;
use lince_core::{Model, Options, Params, simulate};

/// The equations as they were understood.
fn read(text: &str) -> String {
    let model = Model::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    model.equations.iter().map(|equation| model.style().text(equation)).collect::<Vec<_>>().join("; ")
}

fn value(expression: &str) -> f64 {
    run(&format!("x' = 0\nx(0) = {expression}")).series["x"][0]
}

#[test]
fn a_pasted_logistic_ends_at_its_closed_form() {
    close(last(&run("dP/dt = [a − kP]P\na = 0,5\nk = 0,0005\nP(0) = 10\nt in 0..20"), "P"), 995.52552, 1e-8);
}

#[test]
fn every_spelling_of_a_derivative_reads_alike() {
    for equation in [
        "P' = a*P",
        "P'(t) = aP(t)",
        "dP/dt = a·P",
        "dP(t)/dt = a × P",
        "P′ = a P",
        "P' = a.P",
        "P’\u{a0}=\u{a0}aP",
        "d/dt P = a⋅P",
        "𝑃′ = 𝑎𝑃 # growth",
    ] {
        assert_eq!(read(&format!("\u{feff}{equation}\r\na = 1\r\nP0 = 2")), "P' = a*P");
    }
    for equation in ["x'' = -x", "d²x/dt² = −x", "d^2x/dt^2 = -x", "x″ = -x(t)"] {
        assert_eq!(read(&format!("{equation}\nx(0) = 1\nx'(0) = 0")), "x'' = -x");
    }
}

#[test]
fn every_spelling_of_a_recurrence_runs_alike() {
    for equation in [
        "P[n+1] = k*P",
        "P(n+1) = kP(n)",
        "P_{n+1} = k P_n",
        "P_(n+1) = kP_{n}",
        "Pₙ₊₁ = kPₙ",
        "P[n] = k*P[n-1]",
        "P_n = kP_{n-1}",
        "P_n+1 = kP[n]",
        "-> P : (k - 1)*P",
    ] {
        for initial in ["P[0] = 1", "P(0) = 1", "P_0 = 1", "P₀ = 1"] {
            assert_eq!(
                run(&format!("{equation}\nk = 2\n{initial}\nn in 0..3")).series["P"].0,
                [1.0, 2.0, 4.0, 8.0],
                "{equation}"
            );
        }
    }
}

#[test]
fn recurrences_may_have_a_higher_order() {
    for model in [
        "u[n+2] = u[n+1] + u\nu[0] = 0\nu[1] = 1",
        "u[n] = u[n-1] + u[n-2]\nu0 = 0\nu1 = 1",
        "u[n+1] = u + u[n-1]\nu[1] = 0\nu[2] = 1",
    ] {
        assert_eq!(run(model).series["u"][..8], [0.0, 1.0, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0], "{model}");
    }
    assert_eq!(run("u[n] = n*u[n-1]\nu[0] = 1\nn in 0..4").series["u"].0, [1.0, 1.0, 2.0, 6.0, 24.0]);
}

#[test]
fn next_terms_may_depend_on_each_other() {
    // x⁺ = x + y⁺/2 and y⁺ = y − x⁺/2 from (1, 0) give (0.8, −0.4).
    let linear = run("x[n+1] = x + y[n+1]/2\ny[n+1] = y - x[n+1]/2\nx[0] = 1\ny[0] = 0\nn in 0..1");
    close(last(&linear, "x"), 0.8, 1e-15);
    close(last(&linear, "y"), -0.4, 1e-15);
    let quadratic = run("x[n+1] = x - x[n+1]^2\nx[0] = 1\nn in 0..1");
    close(last(&quadratic, "x"), (5.0_f64.sqrt() - 1.0) / 2.0, 1e-14);
    assert_eq!(codes(&run("x[n+1] = x + x[n+1]^2\nx[0] = 1")), ["nearest-next-term", "no-next-term"]);
}

#[test]
fn operators_bind_as_on_a_blackboard() {
    for (expression, expected) in [
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2**-1", 0.5),
        ("2*-3", -6.0),
        ("8/4/2", 1.0),
        ("8/4*2", 4.0),
        ("1 - 2 - 3", -4.0),
        ("2(3 + 1)²", 32.0),
        ("10⁻²", 0.01),
        ("1e3", 1000.0),
        ("1,5e2", 150.0),
        (".5", 0.5),
        ("2,5 x 10^-3", 0.0025),
        ("√9", 3.0),
        ("ln(e^2)", 2.0),
        ("sen(π/2) + tg(0)", 1.0),
        ("log10(1000)", 3.0),
        ("mod(-1, 3)", 2.0),
        ("floor(-0,5)", -1.0),
        ("min(3, 1, 2)", 1.0),
        ("max(0,5)", 5.0),
        ("max(0,5; 0,25)", 0.5),
        ("if(1 < 2 < 3, 0,5, 7)", 0.5),
        ("if(3 > 2 > 2,0,1)", 1.0),
        ("if(1 ≠ 1; 1; 2)", 2.0),
    ] {
        close(value(expression), expected, 1e-15);
    }
}

#[test]
fn runs_of_letters_split_into_declared_names() {
    let sir = "S' = Λ − βSI − µS\nI' = betaSI − μI²\nβ = 1; mu = 2; Lambda = 3\nS0 = 9; I0 = 1";
    assert_eq!(read(sir), "S' = Lambda - beta*S*I - mu*S; I' = beta*S*I - mu*I^2");
    assert_eq!(
        read("x' = ab + 2πt + kcos(t) + ae^x\nab = 1; a = 1; b = 2; k = 1; x0 = 1"),
        "x' = ab + 2*pi*t + k*cos(t) + a*e^x"
    );
    assert_eq!(read("P' = rP(1 - P/K)\nr = 1; K = 2; P(0) = 1"), "P' = r*P*(1 - P/K)");
    assert_eq!(read("x' = η₁x - e*x\neta1 = 1; e = 2; x(0) = 1"), "x' = eta1*x - e*x");
}

#[test]
fn a_name_ending_in_zero_is_a_starting_value_unless_an_equation_uses_it() {
    let closed = run("S -> R : S/N\nN = S0 + R0\nS0 = 9\nR0 = 1");
    assert_eq!((closed.series["S"][0], closed.series["R"][0]), (9.0, 1.0));
    assert_eq!(Model::parse("x' = x0 - x\nx0 = 5\nx(0) = 1").unwrap().parameters[0].name, "x0");
    let following = "S -> I : S\nN = 10\nS(0) = N - I\nI(0) = 1";
    assert_eq!(run_with(following, &[("N", 20.0), ("I", 5.0)], Options::default()).series["S"][0], 15.0);
}

#[test]
fn flows_add_up_to_equations_and_equations_give_flows() {
    let reactions = "X -> 2 X : a*X\nX + Y → 2Y : k*X*Y\n2 Y -> : Y\na = 1; k = 1; X0 = 1; Y0 = 1";
    assert_eq!(read(reactions), "X' = a*X - k*X*Y; Y' = k*X*Y - 2*Y");
    let seir = "S' = mu*N - b*S*I/N - mu*S\nE' = b*S*I/N - (s + mu)*E\nI' = s*E - 0.3*I\nR' = 0.2*I\nN = S + E + I + R\nmu = 1; b = 1; s = 1\nS0 = 9; E0 = 0; I0 = 1; R0 = 0";
    let model = Model::parse(seir).unwrap();
    let side = |side: &[(usize, u32)]| side.iter().map(|(i, _)| model.variables[*i].name.clone()).collect::<String>();
    let mut flows: Vec<String> =
        model.flows.iter().map(|flow| format!("{}>{} {}", side(&flow.from), side(&flow.to), flow.written)).collect();
    flows.sort();
    assert_eq!(flows, [">S mu*N", "E> mu*E", "E>I s*E", "I> 0.1*I", "I>R 0.2*I", "S> mu*S", "S>E b*S*I/N"]);
    assert_eq!(model.infection.unwrap().infected, [1, 2]);
}

#[test]
fn each_error_has_its_place_and_says_what_to_do() {
    for (text, code, line, column, words) in [
        ("S' = -betta*S\nbeta = 1\nS(0) = 1", "misspelt-name", 1, 7, "Did you mean beta?"),
        ("x' = sqr(x)\nx(0) = 1", "misspelt-name", 1, 6, "sqrt"),
        ("S' = -βSI\nI' = 0\nS0 = 1; I0 = 1", "unknown-name", 1, 7, "beta = 1"),
        ("x' = -x\ny' = x\nx(0) = 1", "missing-initial-value", 2, 1, "y(0) = 1"),
        ("x'' = -x\nx(0) = 1", "missing-initial-value", 1, 1, "x'(0) = 1"),
        ("x' = a\na = b + 1\nb = 2*a\nx(0) = 1", "circular-definition", 2, 1, "a → b → a"),
        ("x' = y\ny' = 0\nx(0) = y\ny(0) = x", "circular-definition", 3, 1, "x → y → x"),
        ("x' = (1 - x*(2 + x)\nx(0) = 1", "unclosed-bracket", 1, 6, "Add “)”"),
        ("x' = 1 - x)\nx(0) = 1", "unopened-bracket", 1, 11, "closes nothing"),
        ("x' = 1\n\nx' = 2\nx(0) = 1", "two-equations", 3, 1, "on line 1"),
        ("x -> : x\nx' = 2\nx(0) = 1", "two-equations", 2, 1, "on line 1"),
        ("x' = 1 +\nx(0) = 1", "missing-value", 1, 9, "missing"),
        ("x' = abc\nab = 1; c = 1; a = 1; bc = 1; x0 = 1", "ambiguous-expression", 1, 6, "a*bc or as ab*c"),
        ("x' = 1/2x\nx(0) = 1", "ambiguous-expression", 1, 9, "1/(2*x) or as 1/2*x"),
        ("x' = e^-kt\nk = 1; x(0) = 1", "ambiguous-expression", 1, 10, "or as"),
        ("x' = k(t)*x\nk = 1; x(0) = 1", "ambiguous-expression", 1, 6, "k or as k*t"),
        ("x' = max(0,5, x)\nx(0) = 1", "ambiguous-comma", 1, 11, "(0.5)"),
        ("x' = 1\nx(0) = 10,000", "ambiguous-number", 2, 8, "10 or as 10000"),
        ("x' = 1\nx(0) = 10 000", "two-numbers", 2, 11, "no separators"),
        ("S -> R : b*S\nb = R0*2\nR0 = 3\nS0 = 1", "ambiguous-r0", 3, 1, "R(0) = 0"),
        ("x' = -x(t - 1)\nx(0) = 1", "no-delays", 1, 7, "another time"),
        ("x' = 1\nx = 2", "value-for-variable", 2, 1, "x(0) ="),
        ("x' = 1\nx(5) = 2\nt in 0..9", "initial-value-elsewhere", 2, 1, "starts at 0"),
        ("x' = 1\ny[n+1] = y\nx(0) = 1", "mixed-time", 2, 1, "line 1"),
        ("x' = 1\nx(0) = 1\nt in 5..1", "bad-range", 3, 6, "smaller first"),
        ("x' = sin x\nx(0) = 1", "function-needs-brackets", 1, 6, "sin(x)"),
        ("x' = k\nk = 1/0\nx(0) = 1", "not-finite", 2, 5, "k does not"),
        ("x' = k\nk = 2*j\nj = 1\nat 1: k = 0\nx(0) = 1", "event-target", 4, 7, "worked out"),
        ("x[n+1] = x[n+2]\nx[0] = 1", "term-out-of-reach", 1, 10, "not known"),
        ("x' = 1 $\nx(0) = 1", "unexpected-character", 1, 8, "“$”"),
        ("N[k+1] = 2*N[k]\nN[0] = 1", "other-index", 1, 3, "in place of k"),
        ("x'' + 2x' + x = 0", "left-side-not-alone", 1, 1, "highest derivative"),
        ("N[n+1] - N[n] = N", "left-side-not-alone", 1, 1, "latest term"),
        ("", "no-equations", 1, 1, "no equation"),
    ] {
        let error = refusal(text);
        let place = error.place().unwrap();
        assert_eq!((error.code(), place.line, place.column), (code, line, column), "{text}: {error}");
        assert!(error.message().contains(words), "{text}: {error}");
    }
}

#[test]
fn doubtful_readings_come_with_a_warning() {
    assert_eq!(codes(&run("x' = -log(2)*x\nx(0) = 1")), ["log-is-natural"]);
    assert_eq!(codes(&run("x' = -e*x\nx(0) = 1")), ["e-is-euler"]);
    assert_eq!(run("x' = 1\nx(0) = 1\nt in [0,100]").t[1000], 100.0);
    assert_eq!(codes(&run("x' = -x\nx(0) = 10.000")), ["point-is-decimal"]);
}

#[test]
fn values_from_outside_are_checked() {
    let code =
        |model, name, value| simulate(model, &Params::from([(name, value)]), &Options::default()).unwrap_err().code();
    assert_eq!(code("sir", "delta", 1.0), "unknown-parameter");
    assert_eq!(code("sir", "beta", f64::NAN), "value-not-finite");
    assert_eq!(code("sri", "beta", 1.0), "unknown-model");
    assert_eq!(run_with("sir", &[("β", 0.0), ("I", 10.0)], Options::default()).series["I"][0], 10.0);
}

#[test]
fn each_limit_holds_just_below_and_refuses_just_above() {
    let padded = |length: usize| "x' = 1\nx(0) = 1\n".to_owned() + &"#".repeat(length - 16);
    let variables = |count| (0..count).map(|i| format!("v{i}' = 1\nv{i}(0) = 0\n")).collect::<String>();
    let nested = |depth| format!("x' = {}x{}\nx(0) = 1", "sin(".repeat(depth), ")".repeat(depth));
    for (below, above, code) in [
        (padded(65_536), padded(65_537), "text-too-long"),
        (variables(100), variables(101), "too-many-variables"),
        (nested(200), nested(201), "too-deep"),
    ] {
        assert_eq!((run(&below).t.len(), refusal(&above).code()), (1001, code));
    }
    let points =
        |points| simulate("malthus", &Params::default(), &Options { points: Some(points), ..Options::default() });
    assert_eq!((points(1e6).unwrap().t.len(), points(1e6 + 1.0).unwrap_err().code()), (1_000_000, "too-many-points"));
    let terms = |end| simulate("logistic-map", &Params::default(), &Options::until(end));
    assert_eq!((terms(999_999.0).unwrap().t.len(), terms(1e6).unwrap_err().code()), (1_000_000, "too-many-points"));
}

#[test]
fn long_flat_models_need_no_deep_stack() {
    close(last(&run(&format!("x' = 0{}\nx(0) = 0\nt in 0..1", "+t".repeat(20_000))), "x"), 10_000.0, 1e-9);
    let chain: String = (1..3000).map(|i| format!("h{i} = (h{0}+h{0})/2\n", i - 1)).take(2500).collect();
    close(last(&run(&format!("x' = h2500\nh0 = t\n{chain}x(0) = 0\nt in 0..2")), "x"), 2.0, 1e-9);
}

#[test]
fn a_share_scales_one_flow_and_is_not_an_opposite_one() {
    let flows = |text: &str| {
        let model = Model::parse(&format!("{text}\nu = 0.3; b = 1; g = 2\nS0 = 9; I0 = 1; R(0) = 0; D0 = 0")).unwrap();
        let side =
            |side: &[(usize, u32)]| side.iter().map(|(i, _)| model.variables[*i].name.clone()).collect::<String>();
        let mut flows: Vec<String> =
            model.flows.iter().map(|flow| format!("{}>{}", side(&flow.from), side(&flow.to))).collect();
        flows.sort();
        flows.join(" ")
    };
    assert_eq!(flows("S' = -(1 - u)*b*S*I; I' = (1 - u)*b*S*I - g*I; R' = (1 - u)*g*I; D' = u*g*I"), "I>D I>R S>I");
    assert_eq!(
        flows("S' = -b*(1 + u*cos(t))*S*I; I' = b*(1 + u*cos(t))*S*I - g*I; R' = (1 - u)*g*I; D' = 0"),
        "I> I>R S>I"
    );
    assert_eq!(
        flows("S[n+1] = (1 - g)*S - (1 - u)*b*S*I; I[n+1] = (1 - u)*b*S*I + (1 - u)*I; R[n+1] = R + u*I; D[n+1] = D"),
        "I>R S> S>I"
    );
    assert_eq!(flows("S' = (b - g)*S; I' = 0; R' = 0; D' = 0"), ">S S>");
}
