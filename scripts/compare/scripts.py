"""Seeded random scripts for each chip: a driver's traffic, with the slips that firmware and captures have."""
import random

import wires
from drivers import DRIVERS
from wires import COMMAND, DATA, READ, RESET, SELECT, STATUS, WAIT


class Script:
    def __init__(self, driver, seed):
        self.driver = driver
        self.chance = random.Random(seed)
        # A fault in the bytes hides the findings about the picture, so some scripts have none.
        self.slips = self.chance.choice([0, 0, 0.02, 0.15])
        self.steps = []
        self.init()
        for _ in range(self.chance.randrange(1, 14)):
            self.chance.choices([self.draw, self.command, self.accident, self.init], [5, 8, 20 * self.slips + 0.3, 0.7])[0]()
        if self.chance.random() < 0.5:
            self.draw()
        if self.chance.random() < 0.25:
            del self.steps[:self.chance.randrange(min(len(self.steps), 200))]

    def init(self):
        if self.chance.random() < 0.6:
            self.steps.append((RESET, None))
        self.steps.append((SELECT, 3))
        for command in self.driver.init.split(","):
            if self.chance.random() > 0.06:
                self.send(command)

    def draw(self):
        piece = self.chance.choice(self.driver.drawing)
        seed = self.chance.random()
        self.steps.append((SELECT, self.chance.choice([1, 1, 2, 2, 3])))
        for n in range(self.chance.choice([1, 4, 8, 9]) if "{n}" in piece else self.chance.choice([1, 1, 1, 3])):
            for command in piece.format(n=n).split(","):
                if "*" in command:
                    self.pixels(command.replace("*", "").split(), random.Random(seed))
                else:
                    self.send(command)
        self.steps.append((WAIT, self.chance.choice([1000, 30_000_000])))

    def pixels(self, lengths, same_for_each_row):
        length = int(same_for_each_row.choice(lengths))
        look = same_for_each_row.choice([lambda i: 0, lambda i: 0xFF, lambda i: i // 2 * 3 & 0xFF, lambda i: 0x20 + i % 0x50,
                                         lambda i: 0xF0 * (i % 120 < 50), lambda i: self.chance.randrange(256)])
        self.steps += [(DATA, look(i)) for i in range(length)]

    def command(self):
        self.send(self.chance.choice(self.driver.others.split(",")))

    def accident(self):
        value = self.chance.randrange(256)
        self.steps += self.chance.choice([
            [(COMMAND, value)], [(COMMAND, None)], [(DATA, None)], [(DATA, value)], [(RESET, None)],
            [(STATUS, value)], [(STATUS, value & 0x60)], [(READ, value)] * 3, [(READ, 0)] * 2])

    def send(self, command):
        if command.strip() == ".":
            self.steps.append((WAIT, 150_000_000))
            return
        opcode, *parameters = map(self.byte, command.split())
        if self.chance.random() < self.slips:
            surplus = parameters + [self.byte("??")] * self.chance.choice([1, 2, 9])
            parameters = self.chance.choice([parameters[:self.chance.randrange(len(parameters) + 1)], surplus])
        sent = [(COMMAND if self.driver.parameters == "command" else DATA, value) for value in parameters]
        self.steps += sent + [(COMMAND, opcode)] if self.driver.parameters == "before" else [(COMMAND, opcode)] + sent

    def byte(self, word):
        first, _, last = word.replace("??", "00-FF").partition("-")
        return self.chance.randint(int(first, 16), int(last or first, 16))


def write(file, driver, name):
    """As a VCD, or as the steps themselves under a line that gives the bus. Gives the options to read it with."""
    chance = random.Random(name + " setup")
    bus, has_reset = chance.choice(driver.buses.split()), driver.resets and chance.random() < 0.8
    if not file.exists():
        steps = Script(driver, name).steps
        lines = [bus + " RST" * has_reset, *(f"{kind} {-1 if value is None else value}" for kind, value in steps)]
        file.write_text(wires.vcd(steps, bus, has_reset) if file.suffix == ".vcd" else "\n".join(lines))
    return [word for option in driver.options if chance.random() < 0.12 for word in option]


def cases(folder, count, suffix, is_wanted):
    """Writes so many scripts for each module. Gives the name, the file and the options of each."""
    for driver in DRIVERS:
        for module in driver.modules.split():
            for name in filter(is_wanted, (f"random/{module}-{i}{suffix}" for i in range(count))):
                file = folder / name.replace("/", "-")
                yield name, file, ["--module", module, *write(file, driver, name)]
