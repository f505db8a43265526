export const KIND_WORDS = {
  goods: {
    label: 'Things people want',
    items: 'things',
    verb: 'get',
    example: 'Piano\nSofa\nBike',
    instruction:
      'Give most to what you want most: twice the points means that it is worth twice as much to you.',
  },
  chores: {
    label: 'Chores',
    items: 'chores',
    verb: 'do',
    example: 'Dishes\nFloors\nBins',
    instruction:
      'Give most to what you would hate most: twice the points means that it is twice as bad for you.',
  },
};

export const repliesText = (count: number): string => `${count} ${count === 1 ? 'reply' : 'replies'}`;
