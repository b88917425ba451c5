package org.micropotts.app.benchmark;

import java.util.SplittableRandom;

/**
 * The cellular Potts model as textbooks give it, for one cell: H = J·(unlike pairs among 8 neighbours) + λ·(A − A0)².
 * An attempt picks a site and a neighbour, and copies the neighbour's state. It has no arcs, topology or plugins.
 */
final class TextbookKernel {
    private static final int SIDE = 300;
    private static final int[] NEIGHBOURS = {-SIDE - 1, -SIDE, -SIDE + 1, -1, 1, SIDE - 1, SIDE, SIDE + 1};
    private static final int CONTACT_ENERGY = 10;
    private static final int TARGET_AREA = 30_000;
    /** It accepts about as many attempts at the boundary as micropotts does. */
    private static final double TEMPERATURE = 11.5;

    private final int[] states = new int[SIDE * SIDE];
    private final SplittableRandom random = new SplittableRandom(1);
    private int area;
    private long attempts;
    private long accepted;

    TextbookKernel() {
        for (int site = 0; site < states.length; site++) {
            int x = site % SIDE - SIDE / 2;
            int y = site / SIDE - SIDE / 2;
            states[site] = Math.PI * (x * x + y * y) < TARGET_AREA ? 1 : 0;
            area += states[site];
        }
    }

    /** Only picks of unlike neighbours count as attempts. */
    long attempts() {
        return attempts;
    }

    long accepted() {
        return accepted;
    }

    void sweep() {
        for (int pick = 0; pick < states.length; pick++) {
            int site = random.nextInt(SIDE + 1, states.length - SIDE - 1);
            int copied = states[site + NEIGHBOURS[random.nextInt(NEIGHBOURS.length)]];
            if (copied == states[site]) {
                continue;
            }
            attempts++;
            int gain = copied - states[site];
            int change = 1 + 2 * gain * (area - TARGET_AREA);
            for (int step : NEIGHBOURS) {
                change += states[site + step] == copied ? -CONTACT_ENERGY : CONTACT_ENERGY;
            }
            if (change <= 0 || random.nextDouble() < Math.exp(-change / TEMPERATURE)) {
                states[site] = copied;
                area += gain;
                accepted++;
            }
        }
    }
}
