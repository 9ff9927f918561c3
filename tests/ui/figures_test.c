#include "support/check.h"
#include "ui/figures.h"

TEST(figures_have_three_digits_and_a_unit) {
    assert_string_equal(sq_format_figure(82.94, "N/m").text, "82.9 N/m");
    assert_string_equal(sq_format_figure(-9.81, "m/s²").text, "-9.81 m/s²");
    assert_string_equal(sq_format_figure(13140.0, "J").text, "13.1 kJ");
    assert_string_equal(sq_format_figure(25000.0, "m²").text, "2.50e+04 m²");
    assert_string_equal(sq_format_energy(2e-5).text, "2.00e-05 J");
    assert_string_equal(sq_format_strain(0.042).text, "+4.2 %");
    assert_string_equal(sq_format_strain(-0.0006).text, "-0.1 %");
    assert_string_equal(sq_format_ticks(7850, true).text, "1:05.41");
}

TEST(what_reads_as_zero_has_no_sign) {
    assert_string_equal(sq_format_figure(-0.0, "m/s").text, "0 m/s");
    assert_string_equal(sq_format_energy(-7e-9).text, "0 J");
    assert_string_equal(sq_format_strain(-0.0004).text, "0.0 %");
}

TEST(one_of_a_thing_is_singular) {
    assert_string_equal(sq_format_count(0, "body", "bodies").text, "0 bodies");
    assert_string_equal(sq_format_count(1, "body", "bodies").text, "1 body");
    assert_string_equal(sq_format_count(2, "body", "bodies").text, "2 bodies");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_have_three_digits_and_a_unit),
        cmocka_unit_test(what_reads_as_zero_has_no_sign),
        cmocka_unit_test(one_of_a_thing_is_singular),
    };
    return cmocka_run_group_tests_name("figures", tests, NULL, NULL);
}
