l2-plain:
  trace: gcc
  cycles: 11981281
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24083, readMisses: 23662, writeMisses: 421,
      writebacks: 2850, memoryReads: 23662, memoryWrites: 2850, tagWays: 800000, dataWays: 713308,
      primaryHits: 175917, secondaryHits: 0, sleepHits: 0, primaryWays: 800000, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 2048, 31, 200712, 5901, 182931, 0, 24537663488, 0, 0]
    tag_b0_w1: [sram, 2048, 31, 200751, 6156, 190836, 0, 24537663488, 0, 0]
    tag_b0_w2: [sram, 2048, 31, 200713, 6130, 190030, 0, 24537663488, 0, 0]
    tag_b0_w3: [sram, 2048, 31, 200674, 5896, 182776, 0, 24537663488, 0, 0]
    data_b0_w0: [sram, 2048, 512, 179039, 13572, 6948864, 0, 24537663488, 0, 0]
    data_b0_w1: [sram, 2048, 512, 179078, 11548, 5912576, 0, 24537663488, 0, 0]
    data_b0_w2: [sram, 2048, 512, 179040, 10843, 5551616, 0, 24537663488, 0, 0]
    data_b0_w3: [sram, 2048, 512, 179001, 9372, 4798464, 0, 24537663488, 0, 0]
    valid: [flops, 2048, 4, 0, 26933, 107732, 0, 24537663488, 0, 0]
    dirty: [flops, 2048, 4, 0, 45335, 181340, 0, 24537663488, 0, 0]
    recency: [flops, 2048, 8, 0, 200000, 1600000, 0, 24537663488, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 11981281, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 11981281, 0, 0]
    fill_line: [flops, 1, 512, 0, 23662, 12114944, 0, 11981281, 0, 0]
    victim_line: [flops, 1, 543, 0, 2850, 1547550, 0, 11981281, 0, 0]
l2-two-level:
  trace: gcc
  cycles: 13181639
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24035, readMisses: 23571, writeMisses: 464,
      writebacks: 2957, memoryReads: 23571, memoryWrites: 2957, tagWays: 1002364, dataWays: 899472,
      primaryHits: 142420, secondaryHits: 13451, sleepHits: 20094, primaryWays: 800000,
      secondaryProbes: 21623, secondaryWays: 86492, sleepProbes: 28968, sleepWays: 115872, demotions: 24107,
      modeChanges: 891, setBufferHits: 0, extraProbes: 50591, lineBufferHits: 0, wakeStalls: 0, decays: 0,
      resizes: 0}
  arrays:
    tag_b0_w0: [sram, 1024, 32, 186176, 11203, 358496, 0, 13497998336, 0, 0]
    tag_b0_w1: [sram, 1024, 32, 186490, 11932, 381824, 0, 13497998336, 0, 0]
    tag_b0_w2: [sram, 1024, 32, 186551, 11873, 379936, 0, 13497998336, 0, 0]
    tag_b0_w3: [sram, 1024, 32, 186348, 11525, 368800, 0, 13497998336, 0, 0]
    tag_b1_w0: [sram, 1024, 32, 76956, 12519, 400608, 484648, 6444802483, 7053195853, 0]
    tag_b1_w1: [sram, 1024, 32, 76866, 11584, 370688, 484648, 6444802483, 7053195853, 0]
    tag_b1_w2: [sram, 1024, 32, 76822, 11028, 352896, 484648, 6444802483, 7053195853, 0]
    tag_b1_w3: [sram, 1024, 32, 76578, 10455, 334560, 484648, 6444802483, 7053195853, 0]
    data_b0_w0: [sram, 1024, 512, 166498, 15542, 7957504, 0, 13497998336, 0, 0]
    data_b0_w1: [sram, 1024, 512, 166771, 15440, 7905280, 0, 13497998336, 0, 0]
    data_b0_w2: [sram, 1024, 512, 166730, 15725, 8051200, 0, 13497998336, 0, 0]
    data_b0_w3: [sram, 1024, 512, 166572, 14426, 7386112, 0, 13497998336, 0, 0]
    data_b1_w0: [sram, 1024, 512, 67667, 13389, 6855168, 484648, 6444802483, 7053195853, 0]
    data_b1_w1: [sram, 1024, 512, 67635, 12280, 6287360, 484648, 6444802483, 7053195853, 0]
    data_b1_w2: [sram, 1024, 512, 67574, 11678, 5979136, 484648, 6444802483, 7053195853, 0]
    data_b1_w3: [sram, 1024, 512, 67521, 11026, 5645312, 484648, 6444802483, 7053195853, 0]
    valid: [flops, 2048, 4, 0, 176087, 704348, 0, 26995996672, 0, 0]
    dirty: [flops, 2048, 4, 0, 109506, 438024, 0, 26995996672, 0, 0]
    recency: [flops, 2048, 8, 0, 234539, 1876312, 0, 26995996672, 0, 0]
    nod: [flops, 2048, 3, 0, 82036, 246108, 0, 26995996672, 0, 0]
    mode: [flops, 1, 2, 0, 891, 1782, 0, 13181639, 0, 0]
    controller_timer: [flops, 1, 13, 0, 13181639, 171361307, 0, 13181639, 0, 0]
    controller_accesses: [flops, 1, 14, 0, 201583, 2822162, 0, 13181639, 0, 0]
    controller_misses: [flops, 1, 14, 0, 45728, 640192, 0, 13181639, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 13181639, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 13181639, 0, 0]
    fill_line: [flops, 1, 512, 0, 53294, 27286528, 0, 13181639, 0, 0]
    victim_line: [flops, 1, 544, 0, 37496, 20397824, 0, 13181639, 0, 0]
l2-nod:
  trace: gcc
  cycles: 14004029
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24386, readMisses: 23921, writeMisses: 465,
      writebacks: 3047, memoryReads: 23921, memoryWrites: 3047, tagWays: 1113056, dataWays: 1001464,
      primaryHits: 128108, secondaryHits: 19459, sleepHits: 28047, primaryWays: 800000,
      secondaryProbes: 34996, secondaryWays: 139984, sleepProbes: 43268, sleepWays: 173072, demotions: 34352,
      modeChanges: 1240, setBufferHits: 0, extraProbes: 78264, lineBufferHits: 0, wakeStalls: 0, decays: 0,
      resizes: 0}
  arrays:
    tag_b0_w0: [sram, 512, 33, 132621, 9217, 304161, 0, 7170062848, 0, 0]
    tag_b0_w1: [sram, 512, 33, 132628, 9297, 306801, 0, 7170062848, 0, 0]
    tag_b0_w2: [sram, 512, 33, 132753, 9532, 314556, 0, 7170062848, 0, 0]
    tag_b0_w3: [sram, 512, 33, 132675, 9380, 309540, 0, 7170062848, 0, 0]
    tag_b1_w0: [sram, 512, 33, 87114, 10147, 334851, 125627, 5710369514, 1459693334, 0]
    tag_b1_w1: [sram, 512, 33, 87035, 9903, 326799, 125627, 5710369514, 1459693334, 0]
    tag_b1_w2: [sram, 512, 33, 86928, 9777, 322641, 125627, 5710369514, 1459693334, 0]
    tag_b1_w3: [sram, 512, 33, 86950, 9641, 318153, 125627, 5710369514, 1459693334, 0]
    tag_b2_w0: [sram, 512, 33, 32435, 5093, 168069, 227169, 3110868273, 4059194575, 0]
    tag_b2_w1: [sram, 512, 33, 32449, 4826, 159258, 227169, 3110868273, 4059194575, 0]
    tag_b2_w2: [sram, 512, 33, 32341, 4275, 141075, 227169, 3110868273, 4059194575, 0]
    tag_b2_w3: [sram, 512, 33, 32274, 4117, 135861, 227169, 3110868273, 4059194575, 0]
    tag_b3_w0: [sram, 512, 33, 42247, 6542, 215886, 233236, 3111024551, 4059038297, 0]
    tag_b3_w1: [sram, 512, 33, 42214, 6125, 202125, 233236, 3111024551, 4059038297, 0]
    tag_b3_w2: [sram, 512, 33, 42139, 5779, 190707, 233236, 3111024551, 4059038297, 0]
    tag_b3_w3: [sram, 512, 33, 41932, 5474, 180642, 233236, 3111024551, 4059038297, 0]
    data_b0_w0: [sram, 512, 512, 119814, 11825, 6054400, 0, 7170062848, 0, 0]
    data_b0_w1: [sram, 512, 512, 119779, 11767, 6024704, 0, 7170062848, 0, 0]
    data_b0_w2: [sram, 512, 512, 119867, 11304, 5787648, 0, 7170062848, 0, 0]
    data_b0_w3: [sram, 512, 512, 119801, 11355, 5813760, 0, 7170062848, 0, 0]
    data_b1_w0: [sram, 512, 512, 77584, 11400, 5836800, 125627, 5710369514, 1459693334, 0]
    data_b1_w1: [sram, 512, 512, 77504, 11154, 5710848, 125627, 5710369514, 1459693334, 0]
    data_b1_w2: [sram, 512, 512, 77412, 10919, 5590528, 125627, 5710369514, 1459693334, 0]
    data_b1_w3: [sram, 512, 512, 77394, 10756, 5507072, 125627, 5710369514, 1459693334, 0]
    data_b2_w0: [sram, 512, 512, 29136, 5349, 2738688, 227169, 3110868273, 4059194575, 0]
    data_b2_w1: [sram, 512, 512, 29183, 5049, 2585088, 227169, 3110868273, 4059194575, 0]
    data_b2_w2: [sram, 512, 512, 29096, 4459, 2283008, 227169, 3110868273, 4059194575, 0]
    data_b2_w3: [sram, 512, 512, 29110, 4295, 2199040, 227169, 3110868273, 4059194575, 0]
    data_b3_w0: [sram, 512, 512, 36562, 7039, 3603968, 233236, 3111024551, 4059038297, 0]
    data_b3_w1: [sram, 512, 512, 36533, 6617, 3387904, 233236, 3111024551, 4059038297, 0]
    data_b3_w2: [sram, 512, 512, 36529, 6116, 3131392, 233236, 3111024551, 4059038297, 0]
    data_b3_w3: [sram, 512, 512, 36440, 5800, 2969600, 233236, 3111024551, 4059038297, 0]
    valid: [flops, 2048, 4, 0, 230310, 921240, 0, 28680251392, 0, 0]
    dirty: [flops, 2048, 4, 0, 135204, 540816, 0, 28680251392, 0, 0]
    recency: [flops, 2048, 8, 0, 247233, 1977864, 0, 28680251392, 0, 0]
    nod: [flops, 2048, 6, 0, 127932, 767592, 0, 28680251392, 0, 0]
    mode: [flops, 1, 2, 0, 1240, 2480, 0, 14004029, 0, 0]
    controller_timer: [flops, 1, 13, 0, 14004029, 182052377, 0, 14004029, 0, 0]
    controller_accesses: [flops, 1, 14, 0, 201680, 2823520, 0, 14004029, 0, 0]
    controller_misses: [flops, 1, 14, 0, 54136, 757904, 0, 14004029, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 14004029, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 14004029, 0, 0]
    fill_line: [flops, 1, 512, 0, 66298, 33944576, 0, 14004029, 0, 0]
    victim_line: [flops, 1, 545, 0, 50280, 27402600, 0, 14004029, 0, 0]
l2-vsl:
  trace: gcc
  cycles: 14004029
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24386, readMisses: 23921, writeMisses: 465,
      writebacks: 3047, memoryReads: 23921, memoryWrites: 3047, tagWays: 1026113, dataWays: 921893,
      primaryHits: 128108, secondaryHits: 19459, sleepHits: 28047, primaryWays: 800000,
      secondaryProbes: 34996, secondaryWays: 53041, sleepProbes: 43268, sleepWays: 173072, demotions: 34352,
      modeChanges: 1240, setBufferHits: 0, extraProbes: 78264, lineBufferHits: 0, wakeStalls: 0, decays: 0,
      resizes: 0}
  arrays:
    tag_b0_w0: [sram, 512, 33, 121393, 9217, 304161, 0, 7170062848, 0, 0]
    tag_b0_w1: [sram, 512, 33, 121739, 9297, 306801, 0, 7170062848, 0, 0]
    tag_b0_w2: [sram, 512, 33, 121855, 9532, 314556, 0, 7170062848, 0, 0]
    tag_b0_w3: [sram, 512, 33, 121655, 9380, 309540, 0, 7170062848, 0, 0]
    tag_b1_w0: [sram, 512, 33, 79542, 10147, 334851, 125627, 5710369514, 1459693334, 0]
    tag_b1_w1: [sram, 512, 33, 79833, 9903, 326799, 125627, 5710369514, 1459693334, 0]
    tag_b1_w2: [sram, 512, 33, 79434, 9777, 322641, 125627, 5710369514, 1459693334, 0]
    tag_b1_w3: [sram, 512, 33, 79311, 9641, 318153, 125627, 5710369514, 1459693334, 0]
    tag_b2_w0: [sram, 512, 33, 31036, 5093, 168069, 227169, 3110868273, 4059194575, 0]
    tag_b2_w1: [sram, 512, 33, 31061, 4826, 159258, 227169, 3110868273, 4059194575, 0]
    tag_b2_w2: [sram, 512, 33, 30800, 4275, 141075, 227169, 3110868273, 4059194575, 0]
    tag_b2_w3: [sram, 512, 33, 30605, 4117, 135861, 227169, 3110868273, 4059194575, 0]
    tag_b3_w0: [sram, 512, 33, 40640, 6542, 215886, 233236, 3111024551, 4059038297, 0]
    tag_b3_w1: [sram, 512, 33, 40504, 6125, 202125, 233236, 3111024551, 4059038297, 0]
    tag_b3_w2: [sram, 512, 33, 40349, 5779, 190707, 233236, 3111024551, 4059038297, 0]
    tag_b3_w3: [sram, 512, 33, 40035, 5474, 180642, 233236, 3111024551, 4059038297, 0]
    data_b0_w0: [sram, 512, 512, 109663, 11825, 6054400, 0, 7170062848, 0, 0]
    data_b0_w1: [sram, 512, 512, 109949, 11767, 6024704, 0, 7170062848, 0, 0]
    data_b0_w2: [sram, 512, 512, 110044, 11304, 5787648, 0, 7170062848, 0, 0]
    data_b0_w3: [sram, 512, 512, 109814, 11355, 5813760, 0, 7170062848, 0, 0]
    data_b1_w0: [sram, 512, 512, 70713, 11400, 5836800, 125627, 5710369514, 1459693334, 0]
    data_b1_w1: [sram, 512, 512, 70934, 11154, 5710848, 125627, 5710369514, 1459693334, 0]
    data_b1_w2: [sram, 512, 512, 70596, 10919, 5590528, 125627, 5710369514, 1459693334, 0]
    data_b1_w3: [sram, 512, 512, 70440, 10756, 5507072, 125627, 5710369514, 1459693334, 0]
    data_b2_w0: [sram, 512, 512, 27780, 5349, 2738688, 227169, 3110868273, 4059194575, 0]
    data_b2_w1: [sram, 512, 512, 27827, 5049, 2585088, 227169, 3110868273, 4059194575, 0]
    data_b2_w2: [sram, 512, 512, 27599, 4459, 2283008, 227169, 3110868273, 4059194575, 0]
    data_b2_w3: [sram, 512, 512, 27485, 4295, 2199040, 227169, 3110868273, 4059194575, 0]
    data_b3_w0: [sram, 512, 512, 35016, 7039, 3603968, 233236, 3111024551, 4059038297, 0]
    data_b3_w1: [sram, 512, 512, 34888, 6617, 3387904, 233236, 3111024551, 4059038297, 0]
    data_b3_w2: [sram, 512, 512, 34810, 6116, 3131392, 233236, 3111024551, 4059038297, 0]
    data_b3_w3: [sram, 512, 512, 34615, 5800, 2969600, 233236, 3111024551, 4059038297, 0]
    valid: [flops, 2048, 4, 0, 230310, 921240, 0, 28680251392, 0, 0]
    dirty: [flops, 2048, 4, 0, 135204, 540816, 0, 28680251392, 0, 0]
    recency: [flops, 2048, 8, 0, 247233, 1977864, 0, 28680251392, 0, 0]
    vsl: [flops, 2048, 8, 0, 127932, 1023456, 0, 28680251392, 0, 0]
    mode: [flops, 1, 2, 0, 1240, 2480, 0, 14004029, 0, 0]
    controller_timer: [flops, 1, 13, 0, 14004029, 182052377, 0, 14004029, 0, 0]
    controller_accesses: [flops, 1, 14, 0, 201680, 2823520, 0, 14004029, 0, 0]
    controller_misses: [flops, 1, 14, 0, 54136, 757904, 0, 14004029, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 14004029, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 14004029, 0, 0]
    fill_line: [flops, 1, 512, 0, 66298, 33944576, 0, 14004029, 0, 0]
    victim_line: [flops, 1, 545, 0, 50280, 27402600, 0, 14004029, 0, 0]
l2-steered:
  trace: gcc
  cycles: 13729890
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24413, readMisses: 23960, writeMisses: 453,
      writebacks: 3017, memoryReads: 23960, memoryWrites: 3017, tagWays: 511387, dataWays: 511387,
      primaryHits: 127612, secondaryHits: 19402, sleepHits: 28573, primaryWays: 368743,
      secondaryProbes: 35550, secondaryWays: 53818, sleepProbes: 39246, sleepWays: 88826, demotions: 36255,
      modeChanges: 1206, setBufferHits: 3963, extraProbes: 74796, lineBufferHits: 0, wakeStalls: 0, decays: 0,
      resizes: 0}
  arrays:
    tag_b0_w0: [sram, 512, 33, 62335, 9783, 322839, 0, 7029703680, 0, 0]
    tag_b0_w1: [sram, 512, 33, 61527, 9880, 326040, 0, 7029703680, 0, 0]
    tag_b0_w2: [sram, 512, 33, 60457, 9992, 329736, 0, 7029703680, 0, 0]
    tag_b0_w3: [sram, 512, 33, 59468, 9698, 320034, 0, 7029703680, 0, 0]
    tag_b1_w0: [sram, 512, 33, 43710, 10507, 346731, 133437, 5492240333, 1537463347, 0]
    tag_b1_w1: [sram, 512, 33, 43638, 10227, 337491, 133437, 5492240333, 1537463347, 0]
    tag_b1_w2: [sram, 512, 33, 42107, 10190, 336270, 133437, 5492240333, 1537463347, 0]
    tag_b1_w3: [sram, 512, 33, 40766, 10309, 340197, 133437, 5492240333, 1537463347, 0]
    tag_b2_w0: [sram, 512, 33, 19816, 5157, 170181, 209389, 2960709196, 4068994484, 0]
    tag_b2_w1: [sram, 512, 33, 18175, 4547, 150051, 209389, 2960709196, 4068994484, 0]
    tag_b2_w2: [sram, 512, 33, 16403, 4226, 139458, 209389, 2960709196, 4068994484, 0]
    tag_b2_w3: [sram, 512, 33, 14882, 3909, 128997, 209389, 2960709196, 4068994484, 0]
    tag_b3_w0: [sram, 512, 33, 26421, 6443, 212619, 215188, 2960855059, 4068848621, 0]
    tag_b3_w1: [sram, 512, 33, 24836, 6014, 198462, 215188, 2960855059, 4068848621, 0]
    tag_b3_w2: [sram, 512, 33, 22311, 5710, 188430, 215188, 2960855059, 4068848621, 0]
    tag_b3_w3: [sram, 512, 33, 20457, 5228, 172524, 215188, 2960855059, 4068848621, 0]
    data_b0_w0: [sram, 512, 512, 61866, 12106, 6198272, 0, 7029703680, 0, 0]
    data_b0_w1: [sram, 512, 512, 61100, 12160, 6225920, 0, 7029703680, 0, 0]
    data_b0_w2: [sram, 512, 512, 59989, 12212, 6252544, 0, 7029703680, 0, 0]
    data_b0_w3: [sram, 512, 512, 58990, 11944, 6115328, 0, 7029703680, 0, 0]
    data_b1_w0: [sram, 512, 512, 43191, 11749, 6015488, 133437, 5492240333, 1537463347, 0]
    data_b1_w1: [sram, 512, 512, 43076, 11340, 5806080, 133437, 5492240333, 1537463347, 0]
    data_b1_w2: [sram, 512, 512, 41583, 11309, 5790208, 133437, 5492240333, 1537463347, 0]
    data_b1_w3: [sram, 512, 512, 40250, 11457, 5865984, 133437, 5492240333, 1537463347, 0]
    data_b2_w0: [sram, 512, 512, 18685, 5442, 2786304, 209389, 2960709196, 4068994484, 0]
    data_b2_w1: [sram, 512, 512, 17104, 4724, 2418688, 209389, 2960709196, 4068994484, 0]
    data_b2_w2: [sram, 512, 512, 15364, 4349, 2226688, 209389, 2960709196, 4068994484, 0]
    data_b2_w3: [sram, 512, 512, 13908, 4049, 2073088, 209389, 2960709196, 4068994484, 0]
    data_b3_w0: [sram, 512, 512, 24981, 6920, 3543040, 215188, 2960855059, 4068848621, 0]
    data_b3_w1: [sram, 512, 512, 23495, 6446, 3300352, 215188, 2960855059, 4068848621, 0]
    data_b3_w2: [sram, 512, 512, 21007, 6037, 3090944, 215188, 2960855059, 4068848621, 0]
    data_b3_w3: [sram, 512, 512, 19247, 5544, 2838528, 215188, 2960855059, 4068848621, 0]
    valid: [flops, 2048, 4, 0, 235717, 942868, 0, 28118814720, 0, 0]
    dirty: [flops, 2048, 4, 0, 137788, 551152, 0, 28118814720, 0, 0]
    recency: [flops, 2048, 8, 0, 249432, 1995456, 0, 28118814720, 0, 0]
    vsl: [flops, 2048, 12, 0, 235717, 2828604, 0, 28118814720, 0, 0]
    mode: [flops, 1, 2, 0, 1206, 2412, 0, 13729890, 0, 0]
    controller_timer: [flops, 1, 13, 0, 13729890, 178488570, 0, 13729890, 0, 0]
    controller_accesses: [flops, 1, 14, 0, 201644, 2823016, 0, 13729890, 0, 0]
    controller_misses: [flops, 1, 14, 0, 54654, 765156, 0, 13729890, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 13729890, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 13729890, 0, 0]
    fill_line: [flops, 1, 512, 0, 71935, 36830720, 0, 13729890, 0, 0]
    victim_line: [flops, 1, 545, 0, 52449, 28584705, 0, 13729890, 0, 0]
    lab: [flops, 2048, 1, 0, 268786, 392073, 0, 28118814720, 0, 0]
    set_buffer: [flops, 4, 576, 0, 31903, 13276928, 0, 54919560, 0, 0]
l1-plain:
  trace: gcc-l1
  cycles: 210816
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 417888,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 115968, 1690, 59150, 0, 53968896, 0, 0]
    tag_b0_w1: [sram, 256, 35, 115977, 1635, 57225, 0, 53968896, 0, 0]
    tag_b0_w2: [sram, 256, 35, 115948, 1623, 56805, 0, 53968896, 0, 0]
    tag_b0_w3: [sram, 256, 35, 115920, 1535, 53725, 0, 53968896, 0, 0]
    data_b0_w0: [sram, 256, 256, 104650, 4690, 612848, 0, 53968896, 0, 0]
    data_b0_w1: [sram, 256, 256, 104659, 5050, 623312, 0, 53968896, 0, 0]
    data_b0_w2: [sram, 256, 256, 104630, 3900, 547608, 0, 53968896, 0, 0]
    data_b0_w3: [sram, 256, 256, 104602, 3589, 515432, 0, 53968896, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53968896, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53968896, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53968896, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210816, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210816, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210816, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 210816, 0, 0]
l1-lab:
  trace: gcc-l1
  cycles: 210816
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 303080, dataWays: 303080,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 303080, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 40020,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 75948, 1690, 59150, 0, 53968896, 0, 0]
    tag_b0_w1: [sram, 256, 35, 75957, 1635, 57225, 0, 53968896, 0, 0]
    tag_b0_w2: [sram, 256, 35, 75928, 1623, 56805, 0, 53968896, 0, 0]
    tag_b0_w3: [sram, 256, 35, 75900, 1535, 53725, 0, 53968896, 0, 0]
    data_b0_w0: [sram, 256, 256, 75948, 4690, 612848, 0, 53968896, 0, 0]
    data_b0_w1: [sram, 256, 256, 75957, 5050, 623312, 0, 53968896, 0, 0]
    data_b0_w2: [sram, 256, 256, 75928, 3900, 547608, 0, 53968896, 0, 0]
    data_b0_w3: [sram, 256, 256, 75900, 3589, 515432, 0, 53968896, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53968896, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53968896, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53968896, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210816, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210816, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210816, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 210816, 0, 0]
    lab: [flops, 256, 1, 0, 82253, 151539, 0, 53968896, 0, 0]
    set_buffer: [flops, 4, 288, 0, 21488, 2094472, 0, 843264, 0, 0]
l1-phased:
  trace: gcc-l1
  cycles: 309377
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 98561,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 98561, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 115968, 1690, 59150, 0, 79200512, 0, 0]
    tag_b0_w1: [sram, 256, 35, 115977, 1635, 57225, 0, 79200512, 0, 0]
    tag_b0_w2: [sram, 256, 35, 115948, 1623, 56805, 0, 79200512, 0, 0]
    tag_b0_w3: [sram, 256, 35, 115920, 1535, 53725, 0, 79200512, 0, 0]
    data_b0_w0: [sram, 256, 256, 26332, 4690, 612848, 0, 79200512, 0, 0]
    data_b0_w1: [sram, 256, 256, 26236, 5050, 623312, 0, 79200512, 0, 0]
    data_b0_w2: [sram, 256, 256, 22691, 3900, 547608, 0, 79200512, 0, 0]
    data_b0_w3: [sram, 256, 256, 23955, 3589, 515432, 0, 79200512, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 79200512, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 79200512, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 79200512, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 309377, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 309377, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 309377, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 309377, 0, 0]
l1-sequential:
  trace: gcc-l1
  cycles: 284560
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 148722, dataWays: 134436,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 148722, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 32932, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 128819, 13285, 464975, 0, 72847360, 0, 0]
    tag_b0_w1: [sram, 256, 35, 13516, 4521, 158235, 0, 72847360, 0, 0]
    tag_b0_w2: [sram, 256, 35, 11127, 4256, 148960, 0, 72847360, 0, 0]
    tag_b0_w3: [sram, 256, 35, 8942, 4252, 148820, 0, 72847360, 0, 0]
    data_b0_w0: [sram, 256, 256, 117501, 23387, 4003032, 0, 72847360, 0, 0]
    data_b0_w1: [sram, 256, 256, 12532, 4521, 1157376, 0, 72847360, 0, 0]
    data_b0_w2: [sram, 256, 256, 10359, 4256, 1089536, 0, 72847360, 0, 0]
    data_b0_w3: [sram, 256, 256, 8370, 4252, 1088512, 0, 72847360, 0, 0]
    valid: [flops, 256, 4, 0, 46798, 187192, 0, 72847360, 0, 0]
    dirty: [flops, 256, 4, 0, 36416, 145664, 0, 72847360, 0, 0]
    recency: [flops, 256, 8, 0, 128819, 1030552, 0, 72847360, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 284560, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 284560, 0, 0]
    fill_line: [flops, 1, 256, 0, 13285, 3400960, 0, 284560, 0, 0]
    victim_line: [flops, 1, 291, 0, 13682, 3981462, 0, 284560, 0, 0]
l1-predicted:
  trace: gcc-l1
  cycles: 224101
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 155645, dataWays: 140679,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 155645, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 13285, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 40899, 1690, 59150, 0, 57369856, 0, 0]
    tag_b0_w1: [sram, 256, 35, 41078, 1635, 57225, 0, 57369856, 0, 0]
    tag_b0_w2: [sram, 256, 35, 36683, 1623, 56805, 0, 57369856, 0, 0]
    tag_b0_w3: [sram, 256, 35, 37638, 1535, 53725, 0, 57369856, 0, 0]
    data_b0_w0: [sram, 256, 256, 36849, 4690, 612848, 0, 57369856, 0, 0]
    data_b0_w1: [sram, 256, 256, 36648, 5050, 623312, 0, 57369856, 0, 0]
    data_b0_w2: [sram, 256, 256, 33347, 3900, 547608, 0, 57369856, 0, 0]
    data_b0_w3: [sram, 256, 256, 34488, 3589, 515432, 0, 57369856, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 57369856, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 57369856, 0, 0]
    mru: [flops, 256, 2, 0, 115790, 231580, 0, 57369856, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 57369856, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 224101, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 224101, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 224101, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 224101, 0, 0]
l1-partial-tag:
  trace: gcc-l1
  cycles: 210816
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 148959, dataWays: 136382,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 148959, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 39517, 1690, 59150, 0, 53968896, 0, 0]
    tag_b0_w1: [sram, 256, 35, 38985, 1635, 57225, 0, 53968896, 0, 0]
    tag_b0_w2: [sram, 256, 35, 36001, 1623, 56805, 0, 53968896, 0, 0]
    tag_b0_w3: [sram, 256, 35, 35109, 1535, 53725, 0, 53968896, 0, 0]
    data_b0_w0: [sram, 256, 256, 35937, 4690, 612848, 0, 53968896, 0, 0]
    data_b0_w1: [sram, 256, 256, 35272, 5050, 623312, 0, 53968896, 0, 0]
    data_b0_w2: [sram, 256, 256, 33166, 3900, 547608, 0, 53968896, 0, 0]
    data_b0_w3: [sram, 256, 256, 32660, 3589, 515432, 0, 53968896, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53968896, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53968896, 0, 0]
    partial_tags: [flops, 256, 12, 0, 6483, 19449, 0, 53968896, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53968896, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210816, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210816, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210816, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 210816, 0, 0]
l1-limited:
  trace: gcc-l1
  cycles: 214428
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6582, readMisses: 6008, writeMisses: 574,
      writebacks: 680, memoryReads: 6582, memoryWrites: 680, tagWays: 434805, dataWays: 392663,
      primaryHits: 109112, secondaryHits: 96, sleepHits: 0, primaryWays: 434805, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 1928, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 116338, 2586, 90510, 0, 54893568, 0, 0]
    tag_b0_w1: [sram, 256, 35, 113045, 1848, 64680, 0, 54893568, 0, 0]
    tag_b0_w2: [sram, 256, 35, 108308, 1297, 45395, 0, 54893568, 0, 0]
    tag_b0_w3: [sram, 256, 35, 102768, 947, 33145, 0, 54893568, 0, 0]
    data_b0_w0: [sram, 256, 256, 105294, 6485, 893568, 0, 54893568, 0, 0]
    data_b0_w1: [sram, 256, 256, 102330, 4871, 653104, 0, 54893568, 0, 0]
    data_b0_w2: [sram, 256, 256, 97813, 3664, 471536, 0, 54893568, 0, 0]
    data_b0_w3: [sram, 256, 256, 92880, 2391, 330096, 0, 54893568, 0, 0]
    valid: [flops, 256, 4, 0, 12332, 49328, 0, 54893568, 0, 0]
    dirty: [flops, 256, 4, 0, 17411, 69644, 0, 54893568, 0, 0]
    lookup_timer: [flops, 1, 13, 0, 115790, 1505270, 0, 214428, 0, 0]
    use_flags: [flops, 256, 4, 0, 115794, 130126, 0, 54893568, 0, 0]
    limit_flags: [flops, 256, 4, 0, 1942, 22048, 0, 54893568, 0, 0]
    lfsr: [flops, 1, 16, 0, 5654, 90464, 0, 214428, 0, 0]
    victim_cache: [flops, 16, 300, 0, 5750, 1696296, 0, 3430848, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 214428, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 214428, 0, 0]
    fill_line: [flops, 1, 256, 0, 6678, 1709568, 0, 214428, 0, 0]
    victim_line: [flops, 1, 291, 0, 5654, 1645314, 0, 214428, 0, 0]
l1-line-buffer:
  trace: gcc-l1
  cycles: 210816
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 261688, dataWays: 217096,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 261688, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 50368, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 65600, 1690, 59150, 0, 53968896, 0, 0]
    tag_b0_w1: [sram, 256, 35, 65609, 1635, 57225, 0, 53968896, 0, 0]
    tag_b0_w2: [sram, 256, 35, 65580, 1623, 56805, 0, 53968896, 0, 0]
    tag_b0_w3: [sram, 256, 35, 65552, 1535, 53725, 0, 53968896, 0, 0]
    data_b0_w0: [sram, 256, 256, 54452, 4690, 612848, 0, 53968896, 0, 0]
    data_b0_w1: [sram, 256, 256, 54461, 5050, 623312, 0, 53968896, 0, 0]
    data_b0_w2: [sram, 256, 256, 54432, 3900, 547608, 0, 53968896, 0, 0]
    data_b0_w3: [sram, 256, 256, 54404, 3589, 515432, 0, 53968896, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53968896, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53968896, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53968896, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210816, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210816, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210816, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 210816, 0, 0]
    line_buffer: [flops, 1, 303, 0, 55016, 16626786, 0, 210816, 0, 0]
l1-switched:
  trace: gcc-l1
  cycles: 210816
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 417888,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 115968, 1690, 59150, 0, 53968896, 0, 0]
    tag_b0_w1: [sram, 256, 35, 115977, 1635, 57225, 0, 53968896, 0, 0]
    tag_b0_w2: [sram, 256, 35, 115948, 1623, 56805, 0, 53968896, 0, 0]
    tag_b0_w3: [sram, 256, 35, 115920, 1535, 53725, 0, 53968896, 0, 0]
    data_b0_w0: [sram, 256, 256, 104650, 4690, 612848, 0, 53968896, 0, 0]
    data_b0_w1: [sram, 256, 256, 104659, 5050, 623312, 0, 53968896, 0, 0]
    data_b0_w2: [sram, 256, 256, 104630, 3900, 547608, 0, 53968896, 0, 0]
    data_b0_w3: [sram, 256, 256, 104602, 3589, 515432, 0, 53968896, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53968896, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53968896, 0, 0]
    mru: [flops, 256, 2, 0, 115790, 231580, 0, 53968896, 0, 0]
    partial_tags: [flops, 256, 12, 0, 6483, 19449, 0, 53968896, 0, 0]
    line_buffer: [flops, 1, 303, 0, 0, 0, 0, 210816, 0, 0]
    lookup_mode: [flops, 1, 3, 0, 0, 0, 0, 210816, 0, 0]
    lookup_stack: [flops, 16, 3, 0, 0, 0, 0, 3373056, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53968896, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210816, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210816, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210816, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 210816, 0, 0]
l1-drowsy:
  trace: gcc-l1
  cycles: 225599
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 152675,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 6609, lineBufferHits: 0, wakeStalls: 13533, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 115968, 1690, 59150, 0, 57753344, 0, 0]
    tag_b0_w1: [sram, 256, 35, 115977, 1635, 57225, 0, 57753344, 0, 0]
    tag_b0_w2: [sram, 256, 35, 115948, 1623, 56805, 0, 57753344, 0, 0]
    tag_b0_w3: [sram, 256, 35, 115920, 1535, 53725, 0, 57753344, 0, 0]
    data_b0_w0: [sram, 256, 256, 39643, 4690, 612848, 3471, 9062016, 48691328, 0]
    data_b0_w1: [sram, 256, 256, 40008, 5050, 623312, 3577, 9374137, 48379207, 0]
    data_b0_w2: [sram, 256, 256, 35437, 3900, 547608, 3269, 8511439, 49241905, 0]
    data_b0_w3: [sram, 256, 256, 38240, 3589, 515432, 3216, 8554901, 49198443, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 57753344, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 57753344, 0, 0]
    retention_timer: [flops, 1, 12, 0, 225599, 2707188, 0, 225599, 0, 0]
    drowsy: [flops, 256, 4, 0, 13588, 110452, 0, 57753344, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 57753344, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 225599, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 225599, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 225599, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 225599, 0, 0]
l1-decay:
  trace: gcc-l1
  cycles: 252483
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 9206, readMisses: 8401, writeMisses: 805,
      writebacks: 1075, memoryReads: 9206, memoryWrites: 1075, tagWays: 243724, dataWays: 220474,
      primaryHits: 106584, secondaryHits: 0, sleepHits: 0, primaryWays: 243724, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 8785, decays: 8480, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 101859, 4050, 141750, 3916, 38179390, 0, 26456258]
    tag_b0_w1: [sram, 256, 35, 75458, 2827, 98945, 2710, 26206482, 0, 38429166]
    tag_b0_w2: [sram, 256, 35, 46261, 1625, 56875, 1527, 14728187, 0, 49907461]
    tag_b0_w3: [sram, 256, 35, 21221, 704, 24640, 632, 6379089, 0, 58256559]
    data_b0_w0: [sram, 256, 256, 92085, 9475, 1359848, 3916, 38179390, 0, 26456258]
    data_b0_w1: [sram, 256, 256, 68185, 5903, 905392, 2710, 26206482, 0, 38429166]
    data_b0_w2: [sram, 256, 256, 41958, 3116, 505984, 1527, 14728187, 0, 49907461]
    data_b0_w3: [sram, 256, 256, 19321, 1225, 211752, 632, 6379089, 0, 58256559]
    valid: [flops, 256, 4, 0, 10394, 167036, 0, 64635648, 0, 0]
    dirty: [flops, 256, 4, 0, 20746, 82984, 0, 64635648, 0, 0]
    retention_timer: [flops, 1, 11, 0, 252483, 2777313, 0, 252483, 0, 0]
    decay: [flops, 256, 12, 0, 124698, 751581, 0, 64635648, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 64635648, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 252483, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 252483, 0, 0]
    fill_line: [flops, 1, 256, 0, 9206, 2356736, 0, 252483, 0, 0]
    victim_line: [flops, 1, 291, 0, 1075, 312825, 0, 252483, 0, 0]
l1-banks:
  trace: gcc-l1
  cycles: 242723
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 417888,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 31907, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 35, 115968, 1690, 59150, 362048, 3883568, 58253520, 0]
    tag_b0_w1: [sram, 256, 35, 115977, 1635, 57225, 362048, 3883568, 58253520, 0]
    tag_b0_w2: [sram, 256, 35, 115948, 1623, 56805, 362048, 3883568, 58253520, 0]
    tag_b0_w3: [sram, 256, 35, 115920, 1535, 53725, 362048, 3883568, 58253520, 0]
    data_b0_w0: [sram, 256, 256, 104650, 4690, 612848, 362048, 3883568, 58253520, 0]
    data_b0_w1: [sram, 256, 256, 104659, 5050, 623312, 362048, 3883568, 58253520, 0]
    data_b0_w2: [sram, 256, 256, 104630, 3900, 547608, 362048, 3883568, 58253520, 0]
    data_b0_w3: [sram, 256, 256, 104602, 3589, 515432, 362048, 3883568, 58253520, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 62137088, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 62137088, 0, 0]
    banks_state: [flops, 1, 37, 0, 63967, 2366779, 0, 242723, 0, 0]
    successors: [flops, 32, 5, 0, 31907, 159535, 0, 7767136, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 62137088, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 242723, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 242723, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 242723, 0, 0]
    victim_line: [flops, 1, 291, 0, 653, 190023, 0, 242723, 0, 0]
l1-dri:
  trace: gcc-l1
  cycles: 210817
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 6483, readMisses: 5911, writeMisses: 572,
      writebacks: 653, memoryReads: 6483, memoryWrites: 653, tagWays: 463160, dataWays: 417888,
      primaryHits: 109307, secondaryHits: 0, sleepHits: 0, primaryWays: 463160, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 256, 40, 115968, 1690, 67600, 0, 53969152, 0, 0]
    tag_b0_w1: [sram, 256, 40, 115977, 1635, 65400, 0, 53969152, 0, 0]
    tag_b0_w2: [sram, 256, 40, 115948, 1623, 64920, 0, 53969152, 0, 0]
    tag_b0_w3: [sram, 256, 40, 115920, 1535, 61400, 0, 53969152, 0, 0]
    data_b0_w0: [sram, 256, 256, 104650, 4690, 612848, 0, 53969152, 0, 0]
    data_b0_w1: [sram, 256, 256, 104659, 5050, 623312, 0, 53969152, 0, 0]
    data_b0_w2: [sram, 256, 256, 104630, 3900, 547608, 0, 53969152, 0, 0]
    data_b0_w3: [sram, 256, 256, 104602, 3589, 515432, 0, 53969152, 0, 0]
    valid: [flops, 256, 4, 0, 7136, 28544, 0, 53969152, 0, 0]
    dirty: [flops, 256, 4, 0, 17229, 68916, 0, 53969152, 0, 0]
    resize_timer: [flops, 1, 17, 0, 115790, 1968430, 0, 210817, 0, 0]
    resize_misses: [flops, 1, 17, 0, 6484, 110228, 0, 210817, 0, 0]
    resize_size: [flops, 1, 5, 0, 0, 0, 0, 210817, 0, 0]
    resize_throttle: [flops, 1, 5, 0, 1, 5, 0, 210817, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 53969152, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 210817, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 210817, 0, 0]
    fill_line: [flops, 1, 256, 0, 6483, 1659648, 0, 210817, 0, 0]
    victim_line: [flops, 1, 296, 0, 653, 193288, 0, 210817, 0, 0]
l1-miss-tags:
  trace: gcc-l1
  cycles: 251423
  counts: {accesses: 115790, reads: 104472, writes: 11318, misses: 9360, readMisses: 8528, writeMisses: 832,
      writebacks: 1138, memoryReads: 9360, memoryWrites: 1138, tagWays: 270829, dataWays: 244822,
      primaryHits: 106430, secondaryHits: 0, sleepHits: 0, primaryWays: 270829, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 0, decays: 0, resizes: 769}
  arrays:
    tag_b0_w0: [sram, 256, 35, 116439, 5565, 194775, 0, 64364288, 0, 0]
    tag_b0_w1: [sram, 256, 35, 90723, 2609, 91315, 28, 47692566, 0, 16671722]
    tag_b0_w2: [sram, 256, 35, 49805, 973, 34055, 4, 26360118, 0, 38004170]
    tag_b0_w3: [sram, 256, 35, 15000, 213, 7455, 1, 9105121, 0, 55259167]
    data_b0_w0: [sram, 256, 256, 105121, 10797, 1735888, 0, 64364288, 0, 0]
    data_b0_w1: [sram, 256, 256, 81925, 6170, 882512, 28, 47692566, 0, 16671722]
    data_b0_w2: [sram, 256, 256, 45284, 2459, 335320, 4, 26360118, 0, 38004170]
    data_b0_w3: [sram, 256, 256, 13630, 420, 66864, 1, 9105121, 0, 55259167]
    miss_tag_w0: [sram, 256, 35, 9360, 1796, 62860, 0, 64364288, 0, 0]
    miss_tag_w1: [sram, 256, 35, 9360, 1729, 60515, 0, 64364288, 0, 0]
    miss_tag_w2: [sram, 256, 35, 9360, 1666, 58310, 0, 64364288, 0, 0]
    miss_tag_w3: [sram, 256, 35, 9360, 1596, 55860, 0, 64364288, 0, 0]
    valid: [flops, 256, 4, 0, 11149, 44596, 0, 64364288, 0, 0]
    dirty: [flops, 256, 4, 0, 19931, 79724, 0, 64364288, 0, 0]
    miss_tag_state: [flops, 256, 6, 0, 6787, 40722, 0, 64364288, 0, 0]
    miss_counts: [flops, 256, 4, 0, 3477, 13908, 0, 64364288, 0, 0]
    resize_timer: [flops, 1, 7, 0, 115790, 810530, 0, 251423, 0, 0]
    ways_on: [flops, 256, 4, 0, 769, 3076, 0, 64364288, 0, 0]
    resize_turn: [flops, 1, 8, 0, 904, 7232, 0, 251423, 0, 0]
    recency: [flops, 256, 8, 0, 115790, 926320, 0, 64364288, 0, 0]
    request: [flops, 1, 46, 0, 115790, 5326340, 0, 251423, 0, 0]
    request_data: [flops, 1, 72, 0, 11318, 814896, 0, 251423, 0, 0]
    fill_line: [flops, 1, 256, 0, 9360, 2396160, 0, 251423, 0, 0]
    victim_line: [flops, 1, 291, 0, 1138, 331158, 0, 251423, 0, 0]
l2-drowsy:
  trace: gcc
  cycles: 13560695
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24083, readMisses: 23662, writeMisses: 421,
      writebacks: 2850, memoryReads: 23662, memoryWrites: 2850, tagWays: 800000, dataWays: 167587,
      primaryHits: 175917, secondaryHits: 0, sleepHits: 0, primaryWays: 800000, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 140371, lineBufferHits: 0, wakeStalls: 181357, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 2048, 31, 200712, 5901, 182931, 0, 27772303360, 0, 0]
    tag_b0_w1: [sram, 2048, 31, 200751, 6156, 190836, 0, 27772303360, 0, 0]
    tag_b0_w2: [sram, 2048, 31, 200713, 6130, 190030, 0, 27772303360, 0, 0]
    tag_b0_w3: [sram, 2048, 31, 200674, 5896, 182776, 0, 27772303360, 0, 0]
    data_b0_w0: [sram, 2048, 512, 62038, 13572, 6948864, 63440, 143143984, 27629159376, 0]
    data_b0_w1: [sram, 2048, 512, 43364, 11548, 5912576, 46099, 106472306, 27665831054, 0]
    data_b0_w2: [sram, 2048, 512, 35311, 10843, 5551616, 38664, 90662491, 27681640869, 0]
    data_b0_w3: [sram, 2048, 512, 29724, 9372, 4798464, 33154, 78613454, 27693689906, 0]
    valid: [flops, 2048, 4, 0, 26933, 107732, 0, 27772303360, 0, 0]
    dirty: [flops, 2048, 4, 0, 45335, 181340, 0, 27772303360, 0, 0]
    retention_timer: [flops, 1, 12, 0, 13560695, 162728340, 0, 13560695, 0, 0]
    drowsy: [flops, 2048, 4, 0, 184667, 27840948, 0, 27772303360, 0, 0]
    recency: [flops, 2048, 8, 0, 200000, 1600000, 0, 27772303360, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 13560695, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 13560695, 0, 0]
    fill_line: [flops, 1, 512, 0, 23662, 12114944, 0, 13560695, 0, 0]
    victim_line: [flops, 1, 543, 0, 2850, 1547550, 0, 13560695, 0, 0]
l2-decay:
  trace: gcc
  cycles: 14768030
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 35929, readMisses: 34670,
      writeMisses: 1259, writebacks: 5458, memoryReads: 34670, memoryWrites: 5458, tagWays: 466606,
      dataWays: 416109, primaryHits: 164071, secondaryHits: 0, sleepHits: 0, primaryWays: 466606,
      secondaryProbes: 0, secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0,
      setBufferHits: 0, extraProbes: 0, lineBufferHits: 0, wakeStalls: 32745, decays: 29639, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 2048, 31, 169864, 14059, 435829, 13191, 19435406870, 0, 10809518570]
    tag_b0_w1: [sram, 2048, 31, 136473, 10862, 336722, 10035, 13851337310, 0, 16393588130]
    tag_b0_w2: [sram, 2048, 31, 102842, 7194, 223014, 6378, 8809412465, 0, 21435512975]
    tag_b0_w3: [sram, 2048, 31, 62885, 3814, 118234, 3141, 4528172513, 0, 25716752927]
    data_b0_w0: [sram, 2048, 512, 151153, 23560, 12062720, 13191, 19435406870, 0, 10809518570]
    data_b0_w1: [sram, 2048, 512, 122066, 16314, 8352768, 10035, 13851337310, 0, 16393588130]
    data_b0_w2: [sram, 2048, 512, 91973, 10737, 5497344, 6378, 8809412465, 0, 21435512975]
    data_b0_w3: [sram, 2048, 512, 56375, 5732, 2934784, 3141, 4528172513, 0, 25716752927]
    valid: [flops, 2048, 4, 0, 41315, 623788, 0, 30244925440, 0, 0]
    dirty: [flops, 2048, 4, 0, 61331, 245324, 0, 30244925440, 0, 0]
    retention_timer: [flops, 1, 18, 0, 14768030, 265824540, 0, 14768030, 0, 0]
    decay: [flops, 2048, 12, 0, 232801, 2074491, 0, 30244925440, 0, 0]
    recency: [flops, 2048, 8, 0, 200000, 1600000, 0, 30244925440, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 14768030, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 14768030, 0, 0]
    fill_line: [flops, 1, 512, 0, 34670, 17751040, 0, 14768030, 0, 0]
    victim_line: [flops, 1, 543, 0, 5458, 2963694, 0, 14768030, 0, 0]
l2-best:
  trace: gcc
  cycles: 11988896
  counts: {accesses: 200000, reads: 178327, writes: 21673, misses: 24083, readMisses: 23662, writeMisses: 421,
      writebacks: 2850, memoryReads: 23662, memoryWrites: 2850, tagWays: 242365, dataWays: 213602,
      primaryHits: 175917, secondaryHits: 0, sleepHits: 0, primaryWays: 242365, secondaryProbes: 0,
      secondaryWays: 0, sleepProbes: 0, sleepWays: 0, demotions: 0, modeChanges: 0, setBufferHits: 0,
      extraProbes: 0, lineBufferHits: 0, wakeStalls: 154216, decays: 0, resizes: 0}
  arrays:
    tag_b0_w0: [sram, 2048, 31, 82191, 5901, 182931, 1233728, 95911168, 24457347840, 0]
    tag_b0_w1: [sram, 2048, 31, 61842, 6156, 190836, 1233728, 95911168, 24457347840, 0]
    tag_b0_w2: [sram, 2048, 31, 52662, 6130, 190030, 1233728, 95911168, 24457347840, 0]
    tag_b0_w3: [sram, 2048, 31, 48520, 5896, 182776, 1233728, 95911168, 24457347840, 0]
    data_b0_w0: [sram, 2048, 512, 72435, 13572, 6948864, 1233728, 95911168, 24457347840, 0]
    data_b0_w1: [sram, 2048, 512, 54514, 11548, 5912576, 1233728, 95911168, 24457347840, 0]
    data_b0_w2: [sram, 2048, 512, 46336, 10843, 5551616, 1233728, 95911168, 24457347840, 0]
    data_b0_w3: [sram, 2048, 512, 43167, 9372, 4798464, 1233728, 95911168, 24457347840, 0]
    valid: [flops, 2048, 4, 0, 26933, 107732, 0, 24553259008, 0, 0]
    dirty: [flops, 2048, 4, 0, 45335, 181340, 0, 24553259008, 0, 0]
    banks_state: [flops, 1, 264, 0, 154216, 40713024, 0, 11988896, 0, 0]
    partial_tags: [flops, 2048, 12, 0, 24083, 72249, 0, 24553259008, 0, 0]
    recency: [flops, 2048, 8, 0, 200000, 1600000, 0, 24553259008, 0, 0]
    request: [flops, 1, 43, 0, 200000, 8600000, 0, 11988896, 0, 0]
    request_data: [flops, 1, 576, 0, 21673, 12483648, 0, 11988896, 0, 0]
    fill_line: [flops, 1, 512, 0, 23662, 12114944, 0, 11988896, 0, 0]
    victim_line: [flops, 1, 543, 0, 2850, 1547550, 0, 11988896, 0, 0]
