package com.example.oven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tieline.plugin.conformance.Conformance;
import org.tieline.plugin.conformance.Report;

class OvenTest {
    @Test
    void everyClaimAgreesWithEnumeration() {
        Report report = Conformance.of(new Oven())
                .settings("{\"reloadTime\": 0}", "{\"reloadTime\": 1}")
                .families("anneal", "temper")
                .verify();

        assertEquals(0, report.undecided());
    }
}
