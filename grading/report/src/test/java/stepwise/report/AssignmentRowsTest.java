package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

class AssignmentRowsTest {
    @Test
    void rowsAddUpToAnyGradeAndStayWithinTheirPoints() {
        Random random = new Random(1);
        KataResult one = Results.failed("one", 1);
        KataResult other = Results.passed();
        for (int i = 0; i < 2_000; i++) {
            int first = random.nextInt(4);
            int second = 1 + random.nextInt(4);
            BigDecimal max = BigDecimal.valueOf(1 + random.nextInt(i % 2 == 0 ? 20 : 3_000), random.nextInt(4));
            BigDecimal points = max.multiply(BigDecimal.valueOf(first * one.score() + second * other.score()))
                    .divide(BigDecimal.valueOf(100L * (first + second)), 2, RoundingMode.DOWN);
            Grade grade =
                    new Grade("", points, points, max, Map.of(one.id(), first, other.id(), second), false, List.of());

            List<DimensionScore> rows = DimensionScore.of(Results.of(one, other).with(grade));

            assertThat(DimensionScore.total(rows)).isEqualByComparingTo(points);
            assertThat(rows.stream().map(DimensionScore::max).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo(max);
            rows.forEach(row -> assertThat(row.score()).isBetween(BigDecimal.ZERO, row.max()));
        }
    }

    @Test
    void classroomPassesWhatTheAssignmentPasses() {
        BigDecimal score = new BigDecimal("68.99");
        Result result = Results.of(Results.failed("one", 1))
                .with(new Grade("Week 1", score, BigDecimal.ONE, BigDecimal.TEN, Map.of("one", 1), true, List.of()));

        JsonNode json = Results.json(new ClassroomReport(Results.CLASSROOM, Instant.EPOCH).render(result));

        assertThat(json.get("score") + "/" + json.get("max-score")).isEqualTo("68/100");
        assertThat(json.findValuesAsText("passed")).containsExactly("true");
    }
}
